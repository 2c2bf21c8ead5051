package leeway.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * The best Z at each threshold.
 *
 * @param strict the problem at threshold 1
 * @param searches the answers that the curve rests on
 */
public record TradeOffs(AlphaCut strict, TradeOff curve, List<Answer> searches) {
    private static final int STEPS = 10;
    private static final double SAME_THRESHOLD = 1e-9;

    /** From the top down, because a plan for one threshold is a plan for all below it. */
    public static TradeOffs of(AlphaCut strict, Portfolio portfolio, Budget budget) {
        Answer top = portfolio.answer(strict, Policy.Purpose.ADVICE, budget.turn(STEPS + 1));
        List<Answer> searches = new ArrayList<>(List.of(top));
        Deque<TradeOff.Point> points = new ArrayDeque<>(List.of(point(strict, top)));
        Double highest = 1.0;
        Status above = Status.NOT_FOUND;
        if (top.values() == null && top.status() != Status.UNBOUNDED) {
            Answer reach = portfolio.answer(
                    MaxMin.highestThresholdOf(strict), Policy.Purpose.ADVICE, budget.share(Caps.ONE_OF_SEVERAL));
            searches.add(reach);
            highest = reach.reached();
            if (!reach.isOpen() && !reach.isUnconfirmed()) {
                above = Status.INFEASIBLE;
            }
        }
        boolean isCrisp = strict.model().isCrisp();
        for (double threshold : below(highest)) {
            if (highest == null || threshold > highest + SAME_THRESHOLD) {
                points.addFirst(new TradeOff.Point(threshold, null, above));
            } else if (isCrisp && top.values() != null) {
                points.addFirst(new TradeOff.Point(
                        threshold, points.getLast().z(), points.getLast().status()));
            } else {
                Answer answer = portfolio.answer(
                        strict.at(threshold), Policy.Purpose.ADVICE, budget.turn(1 + threshold * STEPS));
                searches.add(answer);
                points.addFirst(point(strict.at(threshold), answer));
            }
        }
        return new TradeOffs(strict, new TradeOff(List.copyOf(points), highest, note(searches)), List.copyOf(searches));
    }

    /** Whether a plan that was found after one of the curve's points is better than that point. */
    public boolean areBeaten(Portfolio portfolio) {
        return searches.stream().anyMatch(answer -> portfolio.isBeaten(answer, Policy.Purpose.ADVICE));
    }

    private static @Nullable String note(List<Answer> searches) {
        List<String> sentences = new ArrayList<>();
        Answer.firstCutoff(searches)
                .ifPresent(cutoff -> sentences.add(
                        "Time ran out on some points, which show the best plan found by then. For better ones, "
                                + cutoff.remedy() + "."));
        if (searches.stream().anyMatch(answer -> answer.status() == Status.OPTIMAL && answer.isUnconfirmed())) {
            sentences.add("The proof of some points rests on one search, because a second did not finish.");
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }

    private static List<Double> below(@Nullable Double highest) {
        List<Double> thresholds = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            thresholds.add((double) step / STEPS);
        }
        if (highest != null && Math.abs(highest * STEPS - Math.rint(highest * STEPS)) > 10 * SAME_THRESHOLD) {
            thresholds.add(highest);
        }
        thresholds.sort(Comparator.reverseOrder());
        return thresholds;
    }

    private static TradeOff.Point point(AlphaCut problem, Answer answer) {
        double[] values = answer.values();
        Double z = values == null ? null : problem.row().leftSide().valueAt(values);
        return new TradeOff.Point(problem.threshold(), z, answer.status());
    }
}

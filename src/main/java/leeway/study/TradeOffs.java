package leeway.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Problem;
import org.jspecify.annotations.Nullable;

/** Works out the best Z at each threshold. */
final class TradeOffs {
    /** Where each point is a search of unknown length, the curve gets no more than this many seconds. */
    private static final double SEARCH_SECONDS = 10;

    private static final int LARGE_FOR_ANNEALING = 60_000;
    private static final int LARGE_FOR_SEARCH = 40;

    private static final double SAME_THRESHOLD = 1e-9;
    private static final double TIME_FOR_STRICT = 0.3;
    private static final double TIME_FOR_HIGHEST = 0.4;

    private final Problem.AlphaCut strict;
    private final Portfolio portfolio;
    private final boolean large;
    private final List<PortfolioResult> searches = new ArrayList<>();
    private double secondsLeft;

    TradeOffs(Model model, int objective, Settings settings, Portfolio portfolio) {
        this.portfolio = portfolio;
        strict = new Problem.AlphaCut(model, settings.outlook(), objective, 1);
        if (Portfolio.isSearched(model)) {
            large = model.variables().size() > LARGE_FOR_SEARCH;
            secondsLeft = Math.min(SEARCH_SECONDS, settings.timeLimit());
        } else {
            large = !portfolio.canProve(strict)
                    && (long) model.variables().size() * model.rows().size() > LARGE_FOR_ANNEALING;
            secondsLeft = settings.timeLimit();
        }
    }

    /** The satisfaction that an answer reached, as a threshold; null if it has no plan. */
    static @Nullable Double levelOf(PortfolioResult answer) {
        double[] values = answer.values();
        return values == null
                ? null
                : answer.problem().reported(answer.problem().loss(values));
    }

    /** Works the curve out. A second call has only the time that the first has left, and every plan that is known by then. */
    TradeOff curve(Budget whole) {
        Budget budget = whole.part(secondsLeft);
        int steps = large ? 4 : 10;
        searches.clear();

        // From the top down, because a plan for one threshold is a plan for all below it.
        PortfolioResult answer = search(strict, budget.share(TIME_FOR_STRICT));
        Deque<TradeOff.Point> points = new ArrayDeque<>(List.of(point(1, answer)));
        Double highest = 1.0;
        Status above = Status.NOT_FOUND;
        if (answer.values() == null && answer.status() != Status.UNBOUNDED) {
            PortfolioResult top = search(Problem.MaxMin.highestThresholdOf(strict), budget.share(TIME_FOR_HIGHEST));
            highest = levelOf(top);
            if (top.status() == Status.INFEASIBLE || (top.status() == Status.OPTIMAL && !top.isUnconfirmed())) {
                above = Status.INFEASIBLE;
            }
        }
        for (double threshold : below(steps, highest)) {
            Problem.AlphaCut problem =
                    new Problem.AlphaCut(strict.model(), strict.outlook(), strict.objective(), threshold);
            if (highest == null || threshold > highest + SAME_THRESHOLD) {
                points.addFirst(new TradeOff.Point(threshold, null, above));
                continue;
            }
            if (!problem.simplest().equals(answer.problem().simplest())) {
                double pointsLeft = 1 + threshold * steps;
                answer = search(problem, budget.share(1 / pointsLeft));
            }
            points.addFirst(point(threshold, answer));
        }
        secondsLeft = budget.secondsLeft();
        boolean anyOpen = points.stream()
                .anyMatch(point -> point.status() == Status.FEASIBLE || point.status() == Status.NOT_FOUND);
        return new TradeOff(List.copyOf(points), highest, note(anyOpen && budget.cutWorkShort()));
    }

    /** Whether a plan that was found after one of the curve's points is better than that point. */
    boolean isContradicted() {
        return searches.stream().anyMatch(answer -> portfolio.isBeaten(answer, Portfolio.Purpose.ADVICE));
    }

    private PortfolioResult search(Problem problem, Budget budget) {
        PortfolioResult answer = portfolio.answer(problem, Portfolio.Purpose.ADVICE, budget);
        searches.add(answer);
        return answer;
    }

    private @Nullable String note(boolean cutShort) {
        List<String> sentences = new ArrayList<>();
        if (large) {
            sentences.add("The model is large, so the curve has fewer points than the usual 11.");
        }
        if (cutShort) {
            sentences.add("Time ran out on some points, which show the best plan found by then.");
        }
        if (searches.stream().anyMatch(answer -> answer.status() == Status.OPTIMAL && answer.isUnconfirmed())) {
            sentences.add("The proof of some points rests on one search, because a second did not finish.");
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }

    private static List<Double> below(int steps, @Nullable Double highest) {
        List<Double> thresholds = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            thresholds.add((double) step / steps);
        }
        if (highest != null && Math.abs(highest * steps - Math.rint(highest * steps)) > 10 * SAME_THRESHOLD) {
            thresholds.add(highest);
        }
        thresholds.sort(Comparator.reverseOrder());
        return thresholds;
    }

    private static TradeOff.Point point(double threshold, PortfolioResult answer) {
        double[] values = answer.values();
        Double z = values != null && answer.problem() instanceof Problem.AlphaCut run
                ? run.row().leftSide().valueAt(values)
                : null;
        return new TradeOff.Point(threshold, z, answer.status());
    }
}

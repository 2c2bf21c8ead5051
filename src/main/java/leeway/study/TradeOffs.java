package leeway.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import leeway.crisp.Deadline;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Question;
import org.jspecify.annotations.Nullable;

/** Works out the best Z at each threshold. */
final class TradeOffs {
    /** Where each point is a search of unknown length, the curve gets no more than this many seconds. */
    private static final double SEARCH_SECONDS = 10;

    private static final int LARGE_FOR_ANNEALING = 60_000;
    private static final int LARGE_FOR_SEARCH = 40;

    private TradeOffs() {}

    /** The satisfaction that an answer reached, as a threshold; null if it has no plan. */
    static @Nullable Double levelOf(Answer answer) {
        double[] values = answer.values();
        return values == null
                ? null
                : answer.question().reported(answer.question().loss(values));
    }

    static TradeOff of(Model model, int objective, Settings settings, Planner planner, Deadline whole) {
        Question.Optimise strict = new Question.Optimise(model, settings.outlook(), objective, 1);
        boolean searched = model.hasWholeNumbers() || !model.isLinear();
        boolean large = searched
                ? model.variables().size() > LARGE_FOR_SEARCH
                : !planner.proves(strict)
                        && (long) model.variables().size() * model.rows().size() > LARGE_FOR_ANNEALING;
        int steps = large ? 4 : 10;
        Deadline deadline =
                whole.part(searched ? Math.min(SEARCH_SECONDS, settings.timeLimit()) : settings.timeLimit());

        // From the top down, because a plan for one threshold is a plan for all below it.
        Answer answer = planner.answer(strict, Planner.Purpose.ADVICE, deadline.share(0.3));
        Deque<TradeOff.Point> points = new ArrayDeque<>(List.of(point(1, answer)));
        Double highest = 1.0;
        Status above = Status.NOT_FOUND;
        if (answer.values() == null && answer.status() != Status.UNBOUNDED) {
            Answer top = planner.answer(
                    Question.Satisfy.highestThresholdOf(strict), Planner.Purpose.ADVICE, deadline.share(0.4));
            highest = levelOf(top);
            above = top.status() == Status.OPTIMAL || top.status() == Status.INFEASIBLE
                    ? Status.INFEASIBLE
                    : Status.NOT_FOUND;
        }
        for (double threshold : below(steps, highest)) {
            Question.Optimise question = new Question.Optimise(model, settings.outlook(), objective, threshold);
            if (highest == null || threshold > highest + 1e-9) {
                points.addFirst(new TradeOff.Point(threshold, null, above));
                continue;
            }
            if (!question.simplest().equals(answer.question().simplest())) {
                answer = planner.answer(question, Planner.Purpose.ADVICE, deadline.share(1 / (1 + threshold * steps)));
            }
            points.addFirst(point(threshold, answer));
        }
        return new TradeOff(
                List.copyOf(points),
                highest,
                note(
                        large,
                        deadline.cutWorkShort()
                                && points.stream()
                                        .anyMatch(point -> point.status() == Status.FEASIBLE
                                                || point.status() == Status.NOT_FOUND)));
    }

    private static @Nullable String note(boolean large, boolean cutShort) {
        String note = (large ? "The model is large, so the curve has fewer points than the usual 11. " : "")
                + (cutShort ? "Time ran out on some points, which show the best plan found by then." : "");
        return note.isEmpty() ? null : note.strip();
    }

    private static List<Double> below(int steps, @Nullable Double highest) {
        List<Double> thresholds = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            thresholds.add((double) step / steps);
        }
        if (highest != null && Math.abs(highest * steps - Math.rint(highest * steps)) > 1e-8) {
            thresholds.add(highest);
        }
        thresholds.sort(Comparator.reverseOrder());
        return thresholds;
    }

    private static TradeOff.Point point(double threshold, Answer answer) {
        double[] values = answer.values();
        Double z = values != null && answer.question() instanceof Question.Optimise run
                ? run.row().leftSide().valueAt(values)
                : null;
        return new TradeOff.Point(threshold, z, answer.status());
    }
}

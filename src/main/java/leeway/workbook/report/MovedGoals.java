package leeway.workbook.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Row;
import leeway.result.Results;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The derived goals that differ between scenarios. A run that rests on one is measured against another yardstick in each. */
final class MovedGoals {
    /** Ends that differ by less than this share are one. */
    private static final double SAME = 1e-6;

    private final List<Integer> rows = new ArrayList<>();
    private final Model first;
    private final boolean maxMin;

    /** Those that the max-min run rests on, or else the threshold runs. */
    MovedGoals(List<Results> cases, boolean maxMin) {
        this.maxMin = maxMin;
        first = cases.get(0).model();
        for (int i = 0; i < first.rows().size(); i++) {
            boolean isIgnored = !maxMin && i == first.firstObjective().orElse(-1);
            if (!isIgnored && isDerived(cases, first.rows().get(i).name()) && differs(cases, i)) {
                rows.add(i);
            }
        }
    }

    private static boolean isDerived(List<Results> cases, String name) {
        return cases.stream().anyMatch(results -> results.derivedGoals().contains(name));
    }

    private static boolean differs(List<Results> cases, int row) {
        for (double used : new double[] {0, 1}) {
            DoubleSummaryStatistics ends = cases.stream()
                    .map(results -> end(results, row, used))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            if (ends.getMax() - ends.getMin() > SAME * Math.abs(ends.getMax())) {
                return true;
            }
        }
        return false;
    }

    /** Where a goal is fully met, for a share {@code used} of 0, or not met at all, for 1. Null if it could not be derived. */
    static @Nullable Double end(Results results, int row, double used) {
        Row goal = results.model().rows().get(row);
        Bound bound = goal.bound();
        return bound == null ? null : bound.limit(goal.relation().sides().get(0), used);
    }

    List<Integer> rows() {
        return rows;
    }

    boolean any() {
        return !rows.isEmpty();
    }

    String sentence() {
        String names =
                Words.list(rows.stream().map(i -> first.rows().get(i).name()).toList(), "and");
        String harm = maxMin
                ? "Satisfaction cannot be compared between them: a tighter limit can lower the goal, and so raise satisfaction."
                : "A tighter limit can lower that goal, and so leave more room for Z.";
        return "The goal of " + names + " is derived again in each scenario, and differs. " + harm
                + " To compare like with like, give " + names + " a Bound and a Deviation.";
    }
}

package leeway.advice;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Side;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.reduce.Subtotals;
import leeway.result.Level;
import leeway.result.Plan;
import leeway.result.RowResult;

/** Works out what follows from a value for each variable. */
public final class Plans {
    private Plans() {}

    /** The problem and the values are of the widened model, and the plan of the original. */
    public static Plan of(Problem problem, Settings settings, Subtotals subtotals, double[] values) {
        Model model = problem.model();
        List<RowResult> rows = model.rows().stream()
                .limit(subtotals.original().rows().size())
                .map(row -> rowResult(row, problem, values))
                .toList();
        // Weights touch a threshold run only in its ties.
        Model weighed = problem instanceof MaxMin
                ? model
                : new Model(
                        model.variables(),
                        model.rows().stream().map(row -> row.withWeight(1)).toList(),
                        model.orderings());
        MaxMin all = MaxMin.of(weighed, settings);
        List<Level> levels = all.levels().stream()
                .map(all::atLevel)
                .map(level -> new Level(level.priority(), level.satisfaction(values)))
                .toList();
        OptionalInt objective = model.firstObjective();
        return new Plan(
                Arrays.stream(values)
                        .limit(subtotals.original().variables().size())
                        .boxed()
                        .toList(),
                all.satisfaction(values),
                rows,
                objective.isPresent() ? rows.get(objective.getAsInt()) : null,
                levels.stream().anyMatch(level -> level.priority() != null) ? levels : List.of());
    }

    /** The rows that a plan leaves nothing to give, the least satisfied first. */
    public static List<String> rowsAtTheirLimits(Problem problem, double[] values) {
        return new Slacks(problem, values).atTheirLimits();
    }

    private static RowResult rowResult(Row row, Problem problem, double[] values) {
        LeftSide left = row.leftSide();
        Outlook outlook = problem.outlook();
        boolean bounded = row.bound() != null;
        boolean broken = !row.holdsAt(values, outlook, row.thresholdOr(0));
        double used = row.usedAt(values, outlook);
        double shownAsUsed = broken ? used : Math.min(1, used);
        return new RowResult(
                row.name(),
                left.valueAt(values),
                left.valueAt(values, Outlook.OPTIMISTIC, Side.UPPER, 1),
                left.valueAt(values, Outlook.OPTIMISTIC, Side.LOWER, 1),
                bounded ? shownAsUsed : null,
                bounded ? row.shape().membership(used) : null,
                broken);
    }
}

package leeway.workbook.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import leeway.edit.PlanRevision;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.Chance;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.words.Words;

/** Adds to the results what solving knows nothing of: the rows that are settled, and the cells that are only shown. */
public final class PlanDisplay {
    private final Map<Integer, Row> settled;
    private final ShownCells shown;
    private final boolean keeps;

    public PlanDisplay(Map<Integer, Row> settled, ShownCells shown, boolean keeps) {
        this.settled = settled;
        this.shown = shown;
        this.keeps = keeps;
    }

    /** Whether the model has a {@code keep} line, and so starts from an earlier plan. */
    public boolean isReplanning() {
        return keeps;
    }

    /** With the settled rows in place of their stand-ins. */
    public Model asTyped(Model solved) {
        List<Row> rows = new ArrayList<>(solved.rows());
        settled.forEach(rows::set);
        return new Model(solved.variables(), rows, solved.orderings());
    }

    public Results completed(Results results) {
        if (settled.isEmpty() && shown.isEmpty()) {
            return results;
        }
        return revision(results.settings().outlook()).of(results, asTyped(results.model()));
    }

    public Run completed(Run run, Outlook outlook) {
        return revision(outlook).of(run);
    }

    private PlanRevision revision(Outlook outlook) {
        return new PlanRevision(plan -> completed(plan, outlook), PlanDisplay::notesOn);
    }

    private static List<String> notesOn(Plan plan) {
        List<String> missed = plan.rows().stream()
                .filter(RowResult::isSettledShort)
                .map(RowResult::name)
                .toList();
        if (missed.isEmpty()) {
            return List.of();
        }
        return List.of("Not fully met, but settled by the frozen cells, and so not counted: "
                + Words.list(missed, "and") + ".");
    }

    private Plan completed(Plan plan, Outlook outlook) {
        double[] values =
                plan.values().stream().mapToDouble(Double::doubleValue).toArray();
        List<RowResult> rows = new ArrayList<>(plan.rows());
        settled.forEach((position, row) -> rows.set(position, resultOf(row, values, outlook)));
        return new Plan(
                plan.values(),
                plan.satisfaction(),
                List.copyOf(rows),
                plan.z(),
                plan.levels(),
                shown.isEmpty() ? List.of() : shown.at(values),
                plan.chance() == null ? null : withoutSettledRows(plan.chance()));
    }

    private Chance withoutSettledRows(Chance chance) {
        Set<String> names = settled.values().stream().map(Row::name).collect(Collectors.toSet());
        List<Chance.OfRow> rows = chance.rows().stream()
                .filter(row -> !names.contains(row.name()))
                .toList();
        return new Chance(
                chance.trials(),
                chance.holds(),
                chance.fullyMet(),
                chance.errors(),
                chance.z(),
                rows,
                chance.influences());
    }

    private static RowResult resultOf(Row row, double[] values, Outlook outlook) {
        LeftSide left = row.leftSide();
        double used = row.usedAt(values, outlook);
        return new RowResult(
                row.name(),
                left.valueAt(values),
                left.valueAt(values, Outlook.OPTIMISTIC, Side.UPPER, 1),
                left.valueAt(values, Outlook.OPTIMISTIC, Side.LOWER, 1),
                used,
                row.shape().membership(used),
                false,
                true);
    }
}

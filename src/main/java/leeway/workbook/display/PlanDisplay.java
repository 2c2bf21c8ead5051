package leeway.workbook.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.FollowUp;
import leeway.result.Front;
import leeway.result.OtherPlan;
import leeway.result.OwnPlan;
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
        Outlook outlook = results.settings().outlook();
        OwnPlan own = results.ownPlan();
        Front front = results.front();
        return new Results(
                results.scenario(),
                asTyped(results.model()),
                results.settings(),
                results.derivedGoals(),
                results.runs().stream().map(run -> completed(run, outlook)).toList(),
                results.tradeOff(),
                own == null ? null : new OwnPlan(completed(own.plan(), outlook), own.broken()),
                results.payOffs(),
                results.outline(),
                new Front(completed(front.points(), outlook), front.whole(), front.cutShort()));
    }

    public Run completed(Run run, Outlook outlook) {
        if (run.plan() == null) {
            return run;
        }
        Plan plan = completed(run.plan(), outlook);
        List<String> notes = new ArrayList<>(run.notes());
        List<String> missed = plan.rows().stream()
                .filter(row -> row.settled() && !Objects.equals(row.membership(), 1.0))
                .map(RowResult::name)
                .toList();
        if (!missed.isEmpty()) {
            notes.add("Not fully met, but settled by the frozen cells, and so not counted: " + Words.list(missed, "and")
                    + ".");
        }
        FollowUp asked = run.followUp();
        FollowUp followUp = new FollowUp(
                completed(asked.alternatives(), outlook), asked.noMoreAlternatives(), asked.whyNot(), asked.cutShort());
        return new Run(
                run.threshold(),
                run.status(),
                run.engine(),
                plan,
                run.gap(),
                run.seconds(),
                run.search(),
                run.advice(),
                List.copyOf(notes),
                followUp);
    }

    private List<OtherPlan> completed(List<OtherPlan> plans, Outlook outlook) {
        return plans.stream()
                .map(other -> new OtherPlan(other.status(), completed(other.plan(), outlook)))
                .toList();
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
                shown.isEmpty() ? List.of() : shown.at(values));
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

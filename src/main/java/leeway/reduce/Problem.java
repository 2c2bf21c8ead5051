package leeway.reduce;

import java.util.List;
import leeway.crisp.StepDodging;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import org.jspecify.annotations.Nullable;

/** Something to find a best plan for. Rows without a Bound ask only to have a value. */
public sealed interface Problem permits AlphaCut, MaxMin {
    /** The problem of a run. {@code threshold} is null for the max-min run. */
    static Problem ofRun(Model model, Settings settings, @Nullable Double threshold) {
        if (threshold == null) {
            return MaxMin.of(model, settings);
        }
        return new AlphaCut(model, settings.outlook(), model.firstObjective().orElseThrow(), threshold);
    }

    Model model();

    Outlook outlook();

    Problem withModel(Model other);

    /** The least membership that a plan must give the row. */
    double floorOf(Row row);

    /** What the best plan has least of. */
    double loss(double[] values);

    /** The satisfaction or the objective that a loss stands for. */
    double reported(double loss);

    /** Equal for problems that are bound to have the same answer. */
    default Problem simplest() {
        return this;
    }

    /** The recheck that every plan passes before it is reported. */
    default boolean isPlan(double[] values) {
        if (!model().allows(values)) {
            return false;
        }
        for (Row row : model().rows()) {
            if (!row.holdsAt(values, outlook(), floorOf(row))) {
                return false;
            }
        }
        return true;
    }

    /** It has the same plans, and any of them is as good as any other. */
    default Problem anyPlan() {
        List<Row> held = model().rows().stream()
                .map(row -> row.withThreshold(floorOf(row)))
                .toList();
        return MaxMin.asThreshold(new Model(model().variables(), held, model().orderings()), outlook());
    }

    /** Whether a plan owes its value to a row's tolerance at the edge of a step, and so cannot disprove anything. */
    default boolean dodgesAStep(double[] plan) {
        return !model().isLinear() && StepDodging.isAt(Formulation.floors(this).programme(), plan);
    }
}

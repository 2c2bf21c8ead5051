package leeway.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.reduce.MaxMin;
import leeway.reduce.Subtotals;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.RowResult;
import org.jspecify.annotations.Nullable;

/** Judges the analyst's own plan, with the tolerance of the Excel Solver that probably made it. */
public final class OwnPlans {
    private static final double SOLVER_PRECISION = 1e-6;

    private OwnPlans() {}

    /** Null unless every variable has a value {@code asTyped}. The model is the widened one. The {@code derived} rows have goals that are no limits of the analyst's. */
    public static @Nullable OwnPlan of(
            List<Variable> asTyped, Model model, Subtotals subtotals, List<Integer> derived, Settings settings) {
        if (asTyped.stream().anyMatch(variable -> variable.start() == null)) {
            return null;
        }
        double[] values = subtotals.completed(asTyped.stream()
                .mapToDouble(variable -> Objects.requireNonNull(variable.start()))
                .toArray());
        boolean rounded = asTyped.stream().anyMatch(variable -> !variable.whole())
                || Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
        Model lenient = new Model(
                model.variables(),
                model.rows().stream()
                        .map(row -> rounded ? forgiven(row, values, settings.outlook()) : row)
                        .toList(),
                model.orderings());
        Plan judged = Plans.of(MaxMin.of(lenient, settings), settings, subtotals, values);
        Plan plan = withUnbroken(judged, derived, model);
        Set<String> broken = new LinkedHashSet<>();
        plan.rows().stream().filter(RowResult::broken).forEach(row -> broken.add(row.name()));
        IntStream.range(0, asTyped.size())
                .filter(j -> !nearlyAllows(model.variables().get(j), values[j]))
                .forEach(j -> broken.add(model.variables().get(j).name()));
        for (List<Integer> group : model.orderings()) {
            Set<Double> taken = new HashSet<>();
            group.stream()
                    .filter(j -> !taken.add(Math.rint(values[j])))
                    .forEach(j -> broken.add(model.variables().get(j).name()));
        }
        return new OwnPlan(
                broken.isEmpty() ? plan : new Plan(plan.values(), 0, plan.rows(), plan.z()), List.copyOf(broken));
    }

    /** A plan can fall short of a derived goal, but cannot break it. It must still give the objective a value. */
    private static Plan withUnbroken(Plan plan, List<Integer> derived, Model model) {
        List<RowResult> rows = new ArrayList<>(plan.rows());
        for (int i : derived) {
            RowResult row = rows.get(i);
            Double used = row.used() == null ? null : Double.valueOf(Math.min(1, row.used()));
            rows.set(
                    i,
                    new RowResult(
                            row.name(),
                            row.value(),
                            row.low(),
                            row.high(),
                            used,
                            row.membership(),
                            !Double.isFinite(row.value())));
        }
        OptionalInt objective = model.firstObjective();
        RowResult z = objective.isPresent() ? rows.get(objective.getAsInt()) : null;
        return new Plan(plan.values(), plan.satisfaction(), List.copyOf(rows), z, plan.levels());
    }

    private static boolean nearlyAllows(Variable variable, double value) {
        double nearest =
                Math.max(variable.minimum(), Math.min(variable.maximum(), variable.whole() ? Math.rint(value) : value));
        return Math.abs(value - nearest) <= SOLVER_PRECISION * (variable.whole() ? 1 : Residual.scaleOf(nearest));
    }

    /** The row with its Bound moved to the plan, if that is all but there. */
    private static Row forgiven(Row row, double[] values, Outlook outlook) {
        Bound bound = row.bound();
        if (bound == null || bound.estimate() != null || row.holdsAt(values, outlook, row.thresholdOr(0))) {
            return row;
        }
        double used = row.shape().usedAt(row.thresholdOr(0));
        for (Side side : row.relation().sides()) {
            double limit = bound.limit(side, used);
            double past = row.leftSide().valueAt(values, outlook, side, used) - limit;
            if (side.sign() * past > 0 && Math.abs(past) <= SOLVER_PRECISION * Residual.scaleOf(limit)) {
                return row.withBound(new Bound(bound.low() + past, bound.high() + past, 0)
                        .withDeviations(bound.deviation(), bound.deviationAbove()));
            }
        }
        return row;
    }
}

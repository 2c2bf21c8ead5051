package leeway.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** The one place that calls ojAlgo. What it says is a claim, which the callers check. */
final class OjAlgo {
    enum Claim {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        NONE
    }

    record Answer(Claim claim, double[] point) {}

    static {
        // Without this property, ojAlgo prints a notice on hardware that it has no profile for.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private OjAlgo() {}

    /** Minimises a scaled programme. A valid {@code start} lets branch and bound prune from its first node. */
    static Answer minimise(Programme programme, double @Nullable [] start, Deadline deadline) {
        if (deadline.isUp()) {
            return new Answer(Claim.NONE, new double[programme.width()]);
        }
        ExpressionsBasedModel model = build(programme, start);
        model.options.time_abort = (long) Math.ceil(deadline.secondsLeft() * 1000) + 2;
        model.options.time_suffice = model.options.time_abort;
        if (programme.hasWholeNumbers()) {
            // One worker, so that the answer is the same on any number of cores.
            model.options.integer(
                    IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(9, 9)));
        }
        Optimisation.Result result;
        try {
            result = model.minimise();
        } catch (RuntimeException numericalFailure) {
            deadline.isUp();
            return new Answer(Claim.NONE, new double[programme.width()]);
        }
        double[] point = new double[programme.width()];
        Arrays.setAll(point, j -> Double.isFinite(result.doubleValue(j)) ? result.doubleValue(j) : 0);
        return new Answer(claim(result.getState(), !deadline.isUp()), point);
    }

    private static Claim claim(Optimisation.State state, boolean inTime) {
        if (state.isFeasible() && state != Optimisation.State.UNBOUNDED) {
            return state.isOptimal() && inTime ? Claim.OPTIMAL : Claim.FEASIBLE;
        }
        return state == Optimisation.State.INFEASIBLE && inTime ? Claim.INFEASIBLE : Claim.NONE;
    }

    private static ExpressionsBasedModel build(Programme programme, double @Nullable [] start) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int j = 0; j < programme.width(); j++) {
            Column column = programme.columns().get(j);
            Variable variable = model.addVariable()
                    .integer(column.whole())
                    .weight(programme.cost().weights()[j]);
            limit(variable, column.low(), column.high());
            if (start != null) {
                variable.setValue(BigDecimal.valueOf(start[j]));
            }
        }
        for (Constraint row : programme.constraints()) {
            Expression expression = model.addExpression();
            for (int k = 0; k < row.columns().length; k++) {
                expression.set(row.columns()[k], row.weights()[k]);
            }
            limit(expression, row.low(), row.high());
        }
        return model;
    }

    private static void limit(ModelEntity<?> entity, double low, double high) {
        if (Double.isFinite(low)) {
            entity.lower(low);
        }
        if (Double.isFinite(high)) {
            entity.upper(high);
        }
    }
}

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

/** The one place that calls ojAlgo. Only its point is taken, which the callers check. */
final class OjAlgo {
    static {
        // Without this property, ojAlgo prints a notice on hardware that it has no profile for.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private OjAlgo() {}

    /** Minimises a scaled programme. A valid {@code start} lets branch and bound prune from its first node. */
    static double[] minimise(Programme programme, double @Nullable [] start, Deadline deadline) {
        double[] point = new double[programme.width()];
        if (deadline.isUp()) {
            return point;
        }
        ExpressionsBasedModel model = build(programme, start);
        model.options.time_abort = (long) Math.ceil(deadline.secondsLeft() * 1000) + 2;
        model.options.time_suffice = model.options.time_abort;
        if (programme.hasWholeNumbers()) {
            // One worker, so that the answer is the same on any number of cores.
            model.options.integer(
                    IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(9, 9)));
        }
        try {
            Optimisation.Result result = model.minimise();
            Arrays.setAll(point, j -> Double.isFinite(result.doubleValue(j)) ? result.doubleValue(j) : 0);
        } catch (RuntimeException numericalFailure) {
            Arrays.fill(point, 0);
        }
        // Notes that the time ran out, if it did, and passes on an interrupt.
        deadline.isUp();
        return point;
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

package leeway.crisp;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import leeway.model.Formula;
import leeway.numeric.ExactSum;
import org.jspecify.annotations.Nullable;

/** What a crisp programme minimises: a weight for each column, curves of single columns, and perhaps a formula. */
public record Cost(
        double[] weights, List<Curve> curves, @Nullable Formula formula) {
    /** A cost that depends on one column alone. */
    public record Curve(int column, DoubleUnaryOperator cost) {}

    public static Cost linear(double[] weights) {
        return new Cost(weights, List.of(), null);
    }

    public double at(double[] point) {
        ExactSum linear = new ExactSum();
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                linear.add(weights[j], point[j]);
            }
        }
        double sum = linear.value() + (formula == null ? 0 : formula.valueAt(point));
        for (Curve curve : curves) {
            sum += curve.cost().applyAsDouble(point[curve.column()]);
        }
        return sum;
    }
}

package leeway.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.StepDodging;
import leeway.numeric.Residual;
import org.jspecify.annotations.Nullable;

/** The best point so far that passes a programme's real formulas. */
final class RecheckedPoint {
    /** A solver's value is tried as the decimal of so many digits too, since a step's edge is such a decimal. */
    private static final MathContext TYPED = new MathContext(12);

    /** What a solver leaves of a value that should be 0. */
    static final double ZERO_TOLERANCE = 1e-12;

    private final Programme programme;
    private final boolean costIsAShare;
    private double @Nullable [] point;
    private double cost = Double.POSITIVE_INFINITY;

    RecheckedPoint(Programme programme) {
        this.programme = programme;
        costIsAShare = programme.cost().formula() == null
                && programme.columns().stream().anyMatch(Column::auxiliary);
    }

    /** The candidate may have further columns, or lack the auxiliary ones. {@code bound} is what a solver has proven for it. */
    void offer(double[] candidate, double bound) {
        // Rounding would pass for "above 0", and charge a set-up cost.
        double[] own = programme.nearest(Arrays.stream(candidate)
                .map(value -> Math.abs(value) < ZERO_TOLERANCE ? 0 : value)
                .toArray());
        take(withAuxiliariesRaised(own), bound);
        take(withAuxiliariesRaised(programme.nearest(tidied(own))), bound);
    }

    private static double[] tidied(double[] values) {
        return Arrays.stream(values)
                .map(value -> BigDecimal.valueOf(value).round(TYPED).doubleValue())
                .toArray();
    }

    /** Auxiliary columns only measure the others, so they take up whatever the real formulas add. */
    private double[] withAuxiliariesRaised(double[] values) {
        double[] raised = values.clone();
        for (Constraint row : programme.constraints()) {
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                if (programme.columns().get(j).auxiliary()) {
                    double limit = row.weights()[k] > 0 ? row.low() : row.high();
                    double rise = (limit - row.valueAt(raised)) / row.weights()[k];
                    if (rise > 0) {
                        raised[j] = programme.columns().get(j).nearest(raised[j] + rise);
                    }
                }
            }
        }
        return raised;
    }

    /** Of two that are as good to within rounding, the earlier stays. */
    private void take(double[] candidate, double bound) {
        double candidateCost = programme.cost().at(candidate);
        boolean isBetter = point == null || candidateCost < cost - Residual.FRACTION * sizeOf(cost);
        if (!isBetter || !programme.holdsAt(candidate)) {
            return;
        }
        if (!isBelow(candidateCost, bound) || !StepDodging.isAt(programme, candidate)) {
            point = candidate;
            cost = candidateCost;
        }
    }

    private double sizeOf(double value) {
        return costIsAShare ? Math.max(Math.abs(value), 1) : Math.abs(value);
    }

    private double allowedGapAt(double value) {
        return sizeOf(value) < ZERO_TOLERANCE ? ZERO_TOLERANCE : Incumbent.CLOSED * sizeOf(value);
    }

    private boolean isBelow(double value, double bound) {
        return bound - value > allowedGapAt(value) + Residual.ABSOLUTE;
    }

    /** Whether the point shows that a bound is false. */
    boolean refutes(double bound) {
        return point != null && isBelow(cost, bound);
    }

    double @Nullable [] point() {
        return point;
    }

    /** Whether no point whose cost is at least this bound is worth looking for. */
    boolean reaches(double bound) {
        return point != null && cost - bound <= allowedGapAt(cost);
    }
}

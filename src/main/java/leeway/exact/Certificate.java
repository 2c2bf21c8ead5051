package leeway.exact;

import java.util.Arrays;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** Checks a solver's duals against the programme in its own units, trusting nothing else that the solver says. */
final class Certificate {
    /** A sum this small beside its terms is a rounding error. */
    private static final double ROUNDING = 1e-9;

    private Certificate() {}

    /**
     * The floor that weak duality puts under the cost. It holds for any multipliers at all; poor ones just give a low
     * floor, or negative infinity.
     */
    static double floor(Programme programme, double[] duals) {
        return sum(programme, duals, 0);
    }

    /** Whether the multipliers add the limits up to a contradiction (Farkas's lemma). */
    static boolean provesConflict(Programme programme, double[] duals) {
        return sum(programme.withoutCost(), duals, 1e-11) > 0;
    }

    private static double sum(Programme programme, double[] duals, double caution) {
        double[] remaining = programme.cost().weights().clone();
        double[] sizes = Arrays.stream(remaining).map(Math::abs).toArray();
        double floor = 0;
        for (int i = 0; i < duals.length; i++) {
            Constraint row = programme.constraints().get(i);
            floor += least(duals[i], row.low(), row.high(), caution);
            for (int k = 0; duals[i] != 0 && k < row.columns().length; k++) {
                remaining[row.columns()[k]] -= duals[i] * row.weights()[k];
                sizes[row.columns()[k]] += Math.abs(duals[i] * row.weights()[k]);
            }
        }
        for (int j = 0; j < remaining.length; j++) {
            Column column = programme.columns().get(j);
            if (Math.abs(remaining[j]) > ROUNDING * sizes[j]) {
                floor += least(remaining[j], column.low(), column.high(), caution);
            }
        }
        return floor;
    }

    private static double least(double weight, double low, double high, double caution) {
        double least = weight == 0 ? 0 : weight * (weight > 0 ? low : high);
        return Double.isInfinite(least) ? least : least - caution * Math.abs(least);
    }
}

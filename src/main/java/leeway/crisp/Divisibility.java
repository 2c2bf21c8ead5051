package leeway.crisp;

import java.util.Arrays;
import leeway.numeric.Residual;

/** What follows from a sum of whole numbers moving in steps. */
public final class Divisibility {
    private static final int MOST_DECIMALS = 6;
    private static final double LARGEST_UNITS = 1e14;

    private Divisibility() {}

    /** The largest number of which every value of the sum is a multiple; 0 if there is none. */
    public static double step(Programme programme, int[] columns, double[] weights) {
        for (int k = 0; k < columns.length; k++) {
            if (weights[k] != 0 && !programme.columns().get(columns[k]).whole()) {
                return 0;
            }
        }
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double scale = Math.pow(10, decimals);
            double[] units = Arrays.stream(weights)
                    .map(weight -> Math.abs(weight * scale))
                    .toArray();
            if (Arrays.stream(units).allMatch(Divisibility::isWhole)) {
                long divisor =
                        Arrays.stream(units).mapToLong(Math::round).reduce(0, Divisibility::greatestCommonDivisor);
                return (double) divisor / scale;
            }
        }
        return 0;
    }

    private static boolean isWhole(double units) {
        return units < LARGEST_UNITS && Math.abs(units - Math.rint(units)) <= Residual.STORAGE * units;
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    /** Whether no values at all can meet the constraint: it has no terms and is false, or no step lands within its limits. */
    public static boolean rulesOut(Programme programme, Constraint row) {
        if (row.formula() != null) {
            return false;
        } else if (row.largestWeight() == 0) {
            return row.low() > Residual.ABSOLUTE || row.high() < -Residual.ABSOLUTE;
        }
        double step = Double.isFinite(row.high() - row.low()) ? step(programme, row.columns(), row.weights()) : 0;
        double margin = Residual.ABSOLUTE + 8 * Residual.STORAGE * Math.max(Math.abs(row.low()), Math.abs(row.high()));
        return step > 0 && Math.ceil((row.low() - margin) / step) > Math.floor((row.high() + margin) / step);
    }
}

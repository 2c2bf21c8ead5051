package leeway.exact;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** Which quantities of a tableau are axes, and the values that all of them had: enough to take up a vertex again. */
record Basis(boolean[] axes, double[] values) {
    /** The basis that a solver's point suggests: whatever touches a limit is an axis. */
    static Basis around(Programme programme, double[] point) {
        int width = programme.width();
        boolean[] axes = new boolean[width + programme.height()];
        double[] values = Arrays.copyOf(point, axes.length);
        for (int j = 0; j < width; j++) {
            axes[j] = touches(
                    point[j],
                    programme.columns().get(j).low(),
                    programme.columns().get(j).high());
        }
        for (int i = 0; i < programme.height(); i++) {
            Constraint row = programme.constraints().get(i);
            values[width + i] = row.linearAt(point);
            axes[width + i] = touches(values[width + i], row.low(), row.high());
        }
        return new Basis(axes, values);
    }

    private static boolean touches(double value, double low, double high) {
        return Math.min(value - low, high - value) < 1e-8 * (1 + Math.abs(value));
    }

    boolean fits(Programme programme) {
        return axes.length == programme.width() + programme.height();
    }
}

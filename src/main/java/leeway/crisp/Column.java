package leeway.crisp;

import leeway.model.Variable;

/**
 * One unknown of a crisp programme.
 *
 * @param auxiliary whether it only measures the others, as a satisfaction level does. Lowering it lowers the
 *     cost and tightens its constraints, and no constraint has two, so its best value follows from the rest.
 */
public record Column(double low, double high, boolean whole, boolean auxiliary) {
    public static Column of(Variable variable) {
        return new Column(variable.minimum(), variable.maximum(), variable.whole(), false);
    }

    public static Column auxiliary(double low, double high) {
        return new Column(low, high, false, true);
    }

    public Column between(double newLow, double newHigh) {
        return new Column(newLow, newHigh, whole, auxiliary);
    }

    public boolean isFixed() {
        return low == high;
    }

    /** The nearest value that the column allows. Adding zero turns -0.0 into 0.0. */
    public double nearest(double value) {
        return Math.max(low, Math.min(high, whole ? Math.rint(value) : value)) + 0.0;
    }
}

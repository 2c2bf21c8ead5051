package leeway.model;

import org.jspecify.annotations.Nullable;

/**
 * A quantity to decide. A missing limit is infinite.
 *
 * @param start the analyst's own value, if any
 */
public record Variable(
        String name,
        double minimum,
        double maximum,
        boolean whole,
        @Nullable Double start) {
    public Variable {
        if (whole) {
            // A limit worked out by a formula may miss a whole number by a rounding error.
            minimum = Math.ceil(minimum - 1e-9) + 0.0;
            maximum = Math.floor(maximum + 1e-9);
        }
        if (!(minimum <= maximum) || minimum == Double.POSITIVE_INFINITY || maximum == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException("No value lies between the limits of \"" + name + "\".");
        }
    }

    /** Any number from 0 up. */
    public static Variable continuous(String name) {
        return new Variable(name, 0, Double.POSITIVE_INFINITY, false, null);
    }

    /** Any whole number from 0 up. */
    public static Variable integer(String name) {
        return new Variable(name, 0, Double.POSITIVE_INFINITY, true, null);
    }

    public Variable between(double newMinimum, double newMaximum) {
        return new Variable(name, newMinimum, newMaximum, whole, start);
    }

    public boolean allows(double value) {
        return Double.isFinite(value) && value >= minimum && value <= maximum && (!whole || value == Math.rint(value));
    }

    /** Whether it is a yes-or-no decision, even one that its limits have settled. */
    public boolean isBinary() {
        return whole && minimum >= 0 && maximum <= 1;
    }
}

package leeway.numeric;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far a row lies above a limit, and how much of that rounding can explain. Whole numbers with whole coefficients
 * explain none, so a big M or a large total buys no slack.
 */
public final class Residual {
    private static final double SAME_RESULT = 1e-7;

    /** A decimal such as 0.1 is stored to within this share, a few steps of arithmetic included. */
    public static final double STORAGE = 1e-15;

    /** A fractional value that a solver has worked out is good to this share. */
    public static final double FRACTION = 4e-13;

    /** What is left of a value that should be 0, for a coefficient of 1 or more. */
    public static final double ABSOLUTE = 1e-9;

    /** From here on, a value may be whole only because a double has few digits left. */
    private static final double COARSE = 0x1p42;

    /** A formula has no coefficient to show its units, so its limit counts as this share of one. */
    private static final double LIMIT_PER_WEIGHT = 0.1;

    /** A limit below this gets a smaller absolute tolerance, in proportion, however large the row's coefficients are. */
    private static final double TINY_LIMIT = 1e-3;

    /** What is left when numbers cancel has few binary digits, so this many of its last are 0. A typed decimal has them all. */
    private static final int UNUSED_BITS = 40;

    /** Once the tolerance is so many times the miss, every check passes, and a larger weight need not be looked for. */
    private static final double AMPLE = 4;

    private final ExactSum sum = new ExactSum();
    private double constants;
    private @Nullable ToDoubleFunction<double[]> formula;
    private double[] point = {};
    private double stored;
    private double fractional;
    private double largestWeight;

    public Residual(double limit) {
        constant(-limit);
    }

    public void constant(double value) {
        sum.add(value);
        constants += value;
        stored += isStoredExactly(value) ? 0 : Math.abs(value);
    }

    public void term(double weight, double value) {
        if (Math.abs(weight) > largestWeight) {
            largestWeight = Math.abs(weight);
        }
        if (value == 0) {
            return;
        }
        sum.add(weight, value);
        if (!isWhole(value)) {
            fractional += Math.abs(weight * value);
        } else if (!isStoredExactly(weight)) {
            stored += Math.abs(weight * value);
        }
    }

    /** Adds the value of a non-linear formula at a point. */
    public void formula(ToDoubleFunction<double[]> function, double[] at) {
        double ofTerms = largestWeight;
        term(1, function.applyAsDouble(at));
        largestWeight = ofTerms;
        formula = function;
        point = at;
    }

    private static boolean isWhole(double value) {
        return value == (double) (long) value && Math.abs(value) < COARSE;
    }

    public double value() {
        return sum.value();
    }

    /** The value in the fewest decimals that the storing of its terms allows: what the decimals that were typed come to. */
    public double asTyped() {
        double value = value();
        double blur = stored * Math.ulp(1.0) / 2;
        for (double scale = 1; blur > 0 && scale * blur < 1; scale *= 10) {
            if (Math.abs(Math.rint(value * scale) / scale - value) <= blur) {
                return Math.rint(value * scale) / scale;
            }
        }
        return value;
    }

    /** Whole numbers, halves, quarters and eighths. */
    private static boolean isStoredExactly(double value) {
        return 8 * value == (double) (long) (8 * value) && Math.abs(value) < COARSE;
    }

    /**
     * It follows the row's own scale, however small: that of its limit, or else that of its coefficients. Where a formula all but
     * meets a limit of 0, that takes working the formula out again.
     */
    public double tolerance() {
        if (countsAsZero(constants, largestWeight)) {
            return rounding() + ABSOLUTE * Math.min(1, weightWithoutLimit());
        }
        double limit = Math.abs(constants);
        double weight = formula == null ? largestWeight : Math.max(largestWeight, limit / LIMIT_PER_WEIGHT);
        return rounding() + ABSOLUTE * Math.min(Math.min(1, weight), scaleOf(limit));
    }

    /** What a distance from a limit is measured against: its size or else 1, but a tiny limit shows that the units are tiny too. */
    public static double scaleOf(double limit) {
        double size = Math.abs(limit);
        return isLeftByCancelling(limit) ? 1 : Math.min(Math.max(1, size), size / TINY_LIMIT);
    }

    /** Whether a limit shows nothing of its row's units: only rounding is left of it, or it vanishes beside the coefficients. */
    public static boolean countsAsZero(double limit, double largestWeight) {
        return isLeftByCancelling(limit) || Math.abs(limit) < STORAGE * largestWeight;
    }

    /** True for 0, and for the 5.6e-17 that 0.1 + 0.2 - 0.3 comes to. */
    private static boolean isLeftByCancelling(double value) {
        return Math.abs(value) < ABSOLUTE && Long.numberOfTrailingZeros(Double.doubleToLongBits(value)) >= UNUSED_BITS;
    }

    /** A formula has no coefficient to show its units. What a step of 1 in a variable does to it shows them instead. */
    private double weightWithoutLimit() {
        if (formula == null) {
            return largestWeight;
        }
        double miss = Math.abs(value());
        if (!(miss < ABSOLUTE) || isLeftByCancelling(miss)) {
            // No weight would let the first pass, and the second is rounding in any units.
            return 1;
        }
        double weight = largestWeight;
        double here = formula.applyAsDouble(point);
        double[] moved = point.clone();
        for (int j = 0; j < point.length && ABSOLUTE * weight < AMPLE * miss; j++) {
            for (int step = -1; step <= 1; step += 2) {
                moved[j] = point[j] + step;
                double change = Math.abs(formula.applyAsDouble(moved) - here);
                weight = Double.isFinite(change) ? Math.max(weight, change) : weight;
            }
            moved[j] = point[j];
        }
        return weight;
    }

    /** The part of the tolerance that grows with the numbers. */
    public double rounding() {
        return STORAGE * stored + FRACTION * fractional;
    }

    /** Whether two results differ by more than a solver's rounding. */
    public static boolean differ(double one, double other) {
        return Math.abs(one - other) > SAME_RESULT * Math.abs(one) + ABSOLUTE;
    }
}

package leeway.numeric;

/**
 * How far a row lies above a limit, and how much of that rounding can explain. Whole numbers with whole coefficients
 * explain none, so a big M or a large total buys no slack.
 */
public final class Residual {
    /** A decimal such as 0.1 is stored to within this share, a few steps of arithmetic included. */
    public static final double STORAGE = 1e-15;

    /** A fractional value that a solver has worked out is good to this share. */
    public static final double FRACTION = 4e-13;

    /** What is left of a value that should be 0, for a coefficient of 1 or more. */
    public static final double DUST = 1e-9;

    /** From here on, a value may be whole only because a double has few digits left. */
    private static final double COARSE = 0x1p42;

    /** Below this, a limit on a formula gets less dust, in proportion. */
    private static final double TINY_LIMIT = 0.1;

    private static final double NO_LIMIT_TO_SPEAK_OF = 1e-10;

    private final ExactSum sum = new ExactSum();
    private double constants;
    private boolean hasFormula;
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

    /** The value of a non-linear formula. */
    public void formula(double value) {
        double ofTerms = largestWeight;
        term(1, value);
        largestWeight = ofTerms;
        hasFormula = true;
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

    public double tolerance() {
        return rounding() + DUST * Math.min(1, Math.max(largestWeight, weightOfFormula()));
    }

    /** A formula has no coefficient to show its units. A tiny limit, such as that on a daily variance, shows them instead. */
    private double weightOfFormula() {
        if (!hasFormula) {
            return 0;
        }
        return Math.abs(constants) < NO_LIMIT_TO_SPEAK_OF ? 1 : Math.abs(constants) / TINY_LIMIT;
    }

    /** The part of the tolerance that grows with the numbers. */
    public double rounding() {
        return STORAGE * stored + FRACTION * fractional;
    }
}

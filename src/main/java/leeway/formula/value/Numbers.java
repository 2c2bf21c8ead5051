package leeway.formula.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Excel's arithmetic, which believes only fifteen digits. */
public final class Numbers {
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    /** Numbers that are further apart than this share cannot agree to fifteen digits. */
    private static final double LAST_DIGIT = 1e-14;

    private static final int MOST_DECIMALS = 330;

    private Numbers() {}

    public static BigDecimal believed(double number) {
        return BigDecimal.valueOf(number).round(FIFTEEN_DIGITS);
    }

    public static int compare(double x, double y) {
        if (x == y) {
            return 0;
        }
        if (Math.abs(x - y) < LAST_DIGIT * Math.abs(x)) {
            return believed(x).compareTo(believed(y));
        }
        return x < y ? -1 : 1;
    }

    /** 49 times a 49th is just under 1, and must not round down to 0. */
    public static double snapped(double x) {
        return compare(x, Math.rint(x)) == 0 ? Math.rint(x) : x;
    }

    public static double floor(double x) {
        return Math.floor(snapped(x));
    }

    public static double ceiling(double x) {
        return Math.ceil(snapped(x));
    }

    public static double truncated(double x) {
        return x < 0 ? ceiling(x) : floor(x);
    }

    /** Halves go away from nought. */
    public static double nearest(double x) {
        return Math.signum(x) * Math.floor(snapped(2 * Math.abs(x)) / 2 + 0.5);
    }

    public static double rounded(double x, double digits, DoubleUnaryOperator toWhole) {
        double scale = Math.pow(10, Math.min(MOST_DECIMALS, Math.abs(truncated(digits))));
        if (digits < 0) {
            return Double.isInfinite(scale) ? 0 : toWhole.applyAsDouble(x / scale) * scale;
        }
        return Math.abs(x * scale) < 1 / LAST_DIGIT * 10 ? toWhole.applyAsDouble(x * scale) / scale : x;
    }

    /** As {@code &} writes a number. */
    public static String text(double number) {
        BigDecimal digits = believed(number).stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        String plain = digits.toPlainString();
        if (plain.length() - (number < 0 ? 1 : 0) <= 20) {
            return plain;
        }
        return digits.scaleByPowerOfTen(-exponent).toPlainString() + String.format(Locale.ROOT, "E%+03d", exponent);
    }
}

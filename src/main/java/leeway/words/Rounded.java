package leeway.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import leeway.numeric.Residual;
import leeway.result.Shown;
import org.jspecify.annotations.Nullable;

/** A result as it is shown. A sentence and a cell that share one of these show the same digits. */
public record Rounded(double value, int decimals, boolean percent) {
    /** As many decimals as a number format may have. */
    public static final int MOST_IN_A_FORMAT = 30;

    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 12;
    private static final double NO_DECIMALS_FROM = 1000;
    private static final double TOO_LARGE_TO_SPELL = 1e15;

    /** A limit whose scale is below this shows that its row is in tiny units. */
    private static final double TINY_SCALE = 1e-6;

    /** A number that is this near a rounder one, as a share of its size, differs only by the arithmetic. */
    private static final double NOISE = 1e-9;

    /** Excel rounds what it shows from this many digits. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    /** 1,343 or 26.68 or 0.0123. */
    public static Rounded of(double value) {
        double size = Math.abs(value);
        if (size >= NO_DECIMALS_FROM || isExactAt(size, 0)) {
            return new Rounded(value, 0, false);
        } else if (size >= 1 || isExactAt(size, USUAL_DECIMALS)) {
            return new Rounded(value, USUAL_DECIMALS, false);
        }
        return new Rounded(value, Math.min(MOST_DECIMALS, decimalsForThreeDigits(size)), false);
    }

    /** Null for text and for a date. */
    public static @Nullable Rounded of(Shown shown) {
        Double number = shown.number();
        if (number == null || shown.kind() == Shown.Kind.DATE) {
            return null;
        }
        return shown.kind() == Shown.Kind.PERCENTAGE ? new Rounded(number, 1, true) : of(number);
    }

    /** As {@link #of(double)}, but beside a tiny limit a tiny value is no rounding error, and gets the limit's decimals. */
    static Rounded beside(double value, double limit) {
        if (Residual.scaleOf(limit) >= TINY_SCALE) {
            return of(value);
        }
        return new Rounded(value, Math.min(MOST_IN_A_FORMAT, decimalsForThreeDigits(limit)), false);
    }

    private static int decimalsForThreeDigits(double value) {
        return USUAL_DECIMALS - (int) Math.floor(Math.log10(Math.abs(value)));
    }

    /** A membership or a satisfaction. It is shown as 0% or 100% only if it is that. */
    public static Rounded share(double share) {
        if (Math.abs(100 * share - Math.rint(100 * share)) <= 100 * NOISE) {
            return new Rounded(share, 0, true);
        }
        return new Rounded(share, 1, true).showing(share).showing(1 - share);
    }

    /** A value of a row whose Bound is a percentage. */
    static Rounded percentage(double value) {
        return new Rounded(value, of(100 * value).decimals(), true);
    }

    private static boolean isExactAt(double size, int decimals) {
        double scaled = size * Math.pow(10, decimals);
        return Math.abs(scaled - Math.rint(scaled)) <= NOISE * scaled || size < Math.pow(10, -MOST_DECIMALS);
    }

    /** With enough decimals for a difference of this size to show. */
    Rounded showing(double difference) {
        double size = Math.abs(percent ? 100 * difference : difference);
        int enough = decimals;
        while (size > 0 && size * Math.pow(10, enough) < 1 - NOISE && enough < MOST_DECIMALS) {
            enough++;
        }
        return new Rounded(value, enough, percent);
    }

    /** Another number in the same units, with the same decimals unless it is whole. */
    Rounded like(double other) {
        boolean whole = decimals <= MOST_DECIMALS && isExactAt(Math.abs(percent ? 100 * other : other), 0);
        return new Rounded(other, whole ? 0 : decimals, percent);
    }

    /** The number that the reader sees. */
    public double shown() {
        if (!Double.isFinite(value)) {
            return value;
        }
        return digits().movePointLeft(percent ? 2 : 0).doubleValue();
    }

    private BigDecimal digits() {
        return new BigDecimal(value, EXCEL_DIGITS)
                .movePointRight(percent ? 2 : 0)
                .setScale(decimals, RoundingMode.HALF_UP);
    }

    /** The difference of two percentages is in points. */
    String asDifference() {
        if (!percent) {
            return toString();
        }
        String points = Words.grouped(digits());
        return points + (points.equals("1") ? " point" : " points");
    }

    /** Excel's number format. */
    public String format() {
        if (Math.abs(value) >= TOO_LARGE_TO_SPELL) {
            return "0.#####E+00";
        }
        String fraction = decimals == 0 ? "" : "." + "0".repeat(decimals);
        return "#,##0" + fraction + (percent ? "%" : "");
    }

    @Override
    public String toString() {
        if (!(Math.abs(value) < TOO_LARGE_TO_SPELL)) {
            return Words.number(value);
        }
        return Words.grouped(digits()) + (percent ? "%" : "");
    }
}

package leeway.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import leeway.result.TypedNumber;

/** Numbers, lists and users' text as they appear in a sentence, whatever the machine's locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 12;

    /** A share this small is what rounding left of 0. */
    private static final double ROUNDING = 1e-13;

    private Words() {}

    /** A result, rounded for reading. */
    public static String number(double value) {
        return rounded(value, 6);
    }

    /** A number that is to be typed with all of its digits. */
    public static String typed(TypedNumber number) {
        return number.percent() ? rounded(100 * number.value(), 13) + "%" : rounded(number.value(), 13);
    }

    /** A number that the analyst typed or is to type. */
    public static String exact(double value) {
        return rounded(value, 12);
    }

    private static String rounded(double value, int digits) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "an error" : "no limit";
        }
        if (size >= 1e15 || (size > 0 && size < 1e-7)) {
            return BigDecimal.valueOf(value)
                    .round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString();
        }
        int wholeDigits = Long.toString((long) size).length();
        return grouped(BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, wholeDigits)))
                .stripTrailingZeros());
    }

    /** With a comma between the thousands. */
    static String grouped(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.abs().toPlainString());
        int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        for (int at = point - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (number.signum() < 0 ? "-" : "") + text;
    }

    public static String seconds(double seconds) {
        return exact(seconds) + (seconds == 1 ? " second" : " seconds");
    }

    public static String percent(double share) {
        return rounded(Math.abs(share) < ROUNDING ? 0 : share * 100, 4) + "%";
    }

    public static String count(long count, String noun) {
        return exact((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "A, B and C", cut short if it is long. */
    public static String list(List<?> items, String conjunction) {
        return list(items, conjunction, LONGEST_LIST);
    }

    /** The same, naming only the first few. */
    public static String list(List<?> items, String conjunction, int most) {
        List<String> shown =
                new ArrayList<>(items.stream().limit(most).map(Object::toString).toList());
        if (items.size() > most) {
            shown.add(exact(items.size() - most) + " more");
        }
        int last = shown.size() - 1;
        String separator = shown.stream().anyMatch(item -> item.contains(", ")) ? "; " : ", ";
        return last < 1
                ? String.join("", shown)
                : String.join(separator, shown.subList(0, last)) + " " + conjunction + " " + shown.get(last);
    }

    public static String quoted(String text) {
        return "\"" + oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** Text that cannot break a line, steer a terminal or spoil XML. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(point -> {
            boolean reorders = (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
            if (point == '\n' || point == '\t' || point == 0x2028 || point == 0x2029) {
                line.append(' ');
            } else if (Character.isISOControl(point)
                    || reorders
                    || Character.getType(point) == Character.SURROGATE
                    || point == 0xFFFE
                    || point == 0xFFFF) {
                line.append(String.format(Locale.ROOT, "\\u%04X", point));
            } else {
                line.appendCodePoint(point);
            }
        });
        return line.toString();
    }
}

package leeway.formula.function;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.formula.call.Arguments;
import leeway.formula.value.Coercion;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.TypedText;
import leeway.formula.value.Unsupported;
import leeway.sheet.DateSystem;
import leeway.words.Words;

/** TEXT and FIXED, for the common formats and in English. */
final class Formatting {
    private static final Pattern NUMBER_FORMAT =
            Pattern.compile("((?:\"[^\"]*\"|[$€£ (+-])*)([#,]*[0,]*(?:\\.0*#*)?)((?:\"[^\"]*\"|[%€ )])*)");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)y+|m+|d+|h+|s+|\"[^\"]*\"|[-/:., ]");

    private Formatting() {}

    static String fixed(Arguments in) {
        return withDecimals(in, !in.truth("no_commas", false));
    }

    private static String withDecimals(Arguments in, boolean commas) {
        int decimals = (int) in.number("decimals", 2);
        Arguments.require(decimals <= Byte.MAX_VALUE, Scalar.ErrorCode.VALUE);
        return digits(
                Numbers.rounded(in.number("number"), decimals, Numbers::nearest),
                (commas ? "#,##0" : "0") + (decimals > 0 ? "." + "0".repeat(decimals) : ""));
    }

    static String dollars(Arguments in) {
        String amount = withDecimals(in, true);
        return amount.startsWith("-") ? "($" + amount.substring(1) + ")" : "$" + amount;
    }

    private static String digits(double number, String pattern) {
        DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.US));
        format.setGroupingSize(3);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(Numbers.believed(number));
    }

    static String text(Arguments in) {
        Scalar value = Coercion.checked(in.scalar("value"));
        String format = in.text("format_text");
        if (value instanceof Scalar.Logical
                || format.equals("@")
                || format.equalsIgnoreCase("General")
                || (value instanceof Scalar.Text text
                        && TypedText.number(text.text(), in.dates()).isEmpty()
                        && !format.contains("@"))) {
            return Coercion.text(value);
        }
        Matcher parts = NUMBER_FORMAT.matcher(format);
        if (parts.matches() && parts.group(2).matches(".*0(\\.0+)?")) {
            String digits = digits(
                    Math.abs(in.number("value"))
                            * (parts.group(3).replaceAll("\"[^\"]*\"", "").contains("%") ? 100 : 1),
                    parts.group(2));
            return (in.number("value") < 0 && digits.matches(".*[1-9].*") ? "-" : "")
                    + (parts.group(1) + digits + parts.group(3)).replace("\"", "");
        } else if (format.isEmpty()
                || !DATE_CODE.matcher(format).replaceAll("").isEmpty()
                || !in.dates().isDate(in.number("value"))) {
            throw new Unsupported("it gives TEXT the format " + Words.quoted(format));
        }
        long seconds = Math.round(in.number("value") * DateSystem.SECONDS_A_DAY);
        double day = Math.floor(seconds / DateSystem.SECONDS_A_DAY);
        LocalDateTime moment =
                in.dates().date(day).atStartOfDay().plusSeconds(seconds % (long) DateSystem.SECONDS_A_DAY);
        return DATE_CODE
                .matcher(format)
                .replaceAll(code ->
                        Matcher.quoteReplacement(datePart(code, format, moment, Dates.weekday(day, in.dates()))));
    }

    private static String datePart(MatchResult code, String format, LocalDateTime moment, DayOfWeek weekday) {
        int length = code.group().length();
        TextStyle style = length == 3 ? TextStyle.SHORT : TextStyle.FULL;
        IntFunction<String> padded = number -> (length > 1 && number < 10 ? "0" : "") + number;
        boolean isMinutes = format.substring(0, code.start()).matches("(?i).*h[^a-z]*")
                || format.substring(code.end()).matches("(?i)[^a-z]*s.*");
        return switch (Character.toLowerCase(code.group().charAt(0))) {
            case 'y' -> ("" + moment.getYear()).substring(length > 2 ? 0 : 2);
            case 'm' -> {
                int number = isMinutes ? moment.getMinute() : moment.getMonthValue();
                yield length > 2 ? moment.getMonth().getDisplayName(style, Locale.US) : padded.apply(number);
            }
            case 'd' -> length > 2 ? weekday.getDisplayName(style, Locale.US) : padded.apply(moment.getDayOfMonth());
            case 'h' -> padded.apply(moment.getHour());
            case 's' -> padded.apply(moment.getSecond());
            default -> code.group().replace("\"", "");
        };
    }
}

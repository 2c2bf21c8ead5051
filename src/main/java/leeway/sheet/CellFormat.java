package leeway.sheet;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number format, and what it makes of a number. */
public record CellFormat(String code, Content.Display display) {
    public static final CellFormat GENERAL = new CellFormat("General", Content.Display.PLAIN);

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    private static final Pattern DIGITS = Pattern.compile("[0#?](?:[0#?,]*[0#?])?(,*)(?:\\.([0#?]*)(,*))?|\\.([0#?]+)");

    /** {@code code} is null for a built-in format that only some editions of Excel have. */
    public static CellFormat of(int id, @Nullable String code) {
        if (code == null || code.startsWith("reserved")) {
            // These are the dates of East Asian editions.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                    ? new CellFormat("yyyy-mm-dd", Content.Display.DATE)
                    : GENERAL;
        }
        String codes = LITERALS.matcher(code).replaceAll("");
        String withoutSplitSeconds = codes.replaceAll("(?i)(s]?)[.,]0+", "$1");
        if (DATE_CODES.matcher(codes).find() && !codes.contains("#") && !withoutSplitSeconds.contains("0")) {
            return new CellFormat(code, Content.Display.DATE);
        }
        return new CellFormat(code, codes.contains("%") ? Content.Display.PERCENT : Content.Display.PLAIN);
    }

    /** The decimal places that "precision as displayed" keeps of a number; empty if it keeps them all. */
    public OptionalInt decimalsShown(double number) {
        String[] sections = LITERALS.matcher(code).replaceAll("").split(";", -1);
        String section = sections[number < 0 && sections.length > 1 ? 1 : 0];
        Matcher digits = DIGITS.matcher(section);
        if (display == Content.Display.DATE || section.contains("/") || number == 0 || !digits.find()) {
            return OptionalInt.empty();
        }
        int decimals = length(digits.group(2)) + length(digits.group(4));
        if (section.matches(".*[eE][-+].*")) {
            return OptionalInt.of(decimals - (int) Math.floor(Math.log10(Math.abs(number))));
        }
        return OptionalInt.of(
                decimals + (section.contains("%") ? 2 : 0) - 3 * (length(digits.group(1)) + length(digits.group(3))));
    }

    private static int length(@Nullable String group) {
        return group == null ? 0 : group.length();
    }
}

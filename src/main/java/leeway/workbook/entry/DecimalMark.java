package leeway.workbook.entry;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing a number. Text is read both ways, and is ambiguous where they disagree. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String CURRENCY =
            "(?:[A-Z]{0,3}[\\p{Sc}&&[^¢]]|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|TRY|ZAR|kr\\.?|zł|Kč|Ft|TL|Rs\\.?)";
    private static final Pattern DRESSED = Pattern.compile("(?<early>[-+]?) ?(?<before>" + CURRENCY
            + ")? ?(?<late>[-+]?) ?(?<digits>[0-9.,][0-9.,' ]*?)(?<power>[eE][-+]?[0-9]{1,3})? ?(?<after>%|" + CURRENCY
            + ")?");
    private static final Pattern BRACKETED =
            Pattern.compile("(" + CURRENCY + "?) ?\\(([^-+()][^()]*)\\) ?(%|" + CURRENCY + ")?");
    private static final Pattern DASH = Pattern.compile(CURRENCY + "? ?- ?" + CURRENCY + "?");
    private static final int LONGEST = 400;

    private final Pattern digits;
    private final char decimal;

    DecimalMark(char decimal, char group) {
        this.decimal = decimal;
        String mark = "[" + group + "' ]";
        String thousands = "[1-9][0-9]{0,2}(?<mark>" + mark + ")[0-9]{3}(?:\\k<mark>[0-9]{3})*";
        String lakhs = group == ',' ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "";
        digits = Pattern.compile(
                "(?:" + thousands + lakhs + "|[0-9]+)(?:[" + decimal + "][0-9]+)?|[" + decimal + "][0-9]+");
    }

    /** Other scripts' digits, and the many dashes and apostrophes, as their plain selves. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        Keywords.tidy(text)
                .codePoints()
                .forEach(point -> plain.appendCodePoint(
                        switch (point) {
                            case '−', '‐', '‑', '‒', '–', '—', '﹣', '－' -> '-';
                            case '’', 'ʼ' -> '\'';
                            case '％', '．', '，' -> point - '％' + '%';
                            default -> Character.isDigit(point) ? '0' + Character.digit(point, 10) : point;
                        }));
        return plain.toString();
    }

    /** Whether the text is an accountant's dash, which stands for 0. */
    public static boolean isDash(String text) {
        return DASH.matcher(plain(text)).matches();
    }

    /** Empty unless the whole text is one number written this way. */
    public Optional<Quantity> parse(String typed) {
        String text = plain(typed);
        if (text.length() > LONGEST) {
            return Optional.empty();
        } else if (isDash(text)) {
            return Optional.of(new Quantity(0, false));
        }
        Matcher brackets = BRACKETED.matcher(text);
        Matcher parts = DRESSED.matcher(
                brackets.matches()
                        ? "-" + brackets.group(1) + brackets.group(2).strip() + Objects.toString(brackets.group(3), "")
                        : text);
        if (!parts.matches() || !digits.matcher(parts.group("digits")).matches()) {
            return Optional.empty();
        }
        String signs = parts.group("early") + parts.group("late");
        if (signs.length() > 1 || (parts.group("before") != null && parts.group("after") != null)) {
            return Optional.empty();
        }
        String bare =
                parts.group("digits").replaceAll("[^0-9" + decimal + "]", "").replace(decimal, '.');
        boolean percent = "%".equals(parts.group("after"));
        BigDecimal exact = new BigDecimal(signs + bare + Objects.toString(parts.group("power"), ""))
                .scaleByPowerOfTen(percent ? -2 : 0);
        double value = exact.doubleValue();
        return Double.isFinite(value) && (value != 0 || exact.signum() == 0)
                ? Optional.of(new Quantity(value, percent))
                : Optional.empty();
    }
}

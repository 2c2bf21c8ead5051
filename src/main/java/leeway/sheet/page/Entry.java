package leeway.sheet.page;

import leeway.sheet.Content;
import leeway.words.Rounded;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a page.
 *
 * @param formula without the equals sign; empty unless Leeway itself composed one, so users' text never becomes one
 */
public record Entry(Content content, String formula, Style style) {
    private static final int LONGEST_TEXT = 32_767;
    private static final String THOUSANDS = "#,##0";

    public static Entry blank() {
        return of(Content.blank(), Style.Align.GENERAL, Style.GENERAL);
    }

    public static Entry text(String text) {
        if (text.isEmpty()) {
            return blank();
        }
        boolean formulaLike = "=+-@".indexOf(text.charAt(0)) >= 0;
        return new Entry(
                new Content.Text(text.substring(0, Math.min(text.length(), LONGEST_TEXT))),
                "",
                new Style(Look.BODY, Style.Align.LEFT, Style.GENERAL, formulaLike));
    }

    /** With decimals to suit its size; blank if there is no number. */
    public static Entry number(@Nullable Double value) {
        double size = value == null ? 0 : Math.abs(value);
        if (size >= 1e15 || (size > 0 && size < 1e-4)) {
            return number(value, "0.00E+00");
        }
        if (size >= 1e5 || Math.abs(size - Math.rint(size)) <= 1e-9 * size) {
            return number(value, "#,##0");
        }
        return number(value, size >= 1 ? "#,##0.00" : "0.0000");
    }

    public static Entry number(@Nullable Double value, String format) {
        return value == null || !Double.isFinite(value) ? blank() : of(Content.of(value), Style.Align.RIGHT, format);
    }

    /** With the digits that a sentence gives it; blank if there is no number. */
    public static Entry rounded(@Nullable Rounded number) {
        return number == null ? blank() : number(number.value(), number.format());
    }

    public static Entry percent(@Nullable Double share) {
        return number(share, "0.0%");
    }

    public static Entry formula(String formula) {
        return new Entry(Content.blank(), formula, blank().style());
    }

    private static Entry of(Content content, Style.Align align, String format) {
        return new Entry(content, "", new Style(Look.BODY, align, format, false));
    }

    public Entry as(Look look) {
        return new Entry(content, formula, new Style(look, style.align(), style.format(), style.literal()));
    }

    public Entry aligned(Style.Align align) {
        return new Entry(content, formula, new Style(style.look(), align, style.format(), style.literal()));
    }

    public Entry right() {
        return aligned(Style.Align.RIGHT);
    }

    public Entry formatted(String format) {
        return new Entry(content, formula, new Style(style.look(), style.align(), format, style.literal()));
    }

    /** With a plus before a number above 0, as for a change. */
    public Entry signed() {
        return formatted("+" + style.format() + ";-" + style.format() + ";0");
    }

    Entry showing(Content value) {
        return new Entry(value, formula, style);
    }

    /** About how many digits wide it is. Fonts are not measured, because servers have none. */
    double width() {
        double characters = 0;
        if (content instanceof Content.Text text) {
            characters = widthOf(text.text());
        } else if (content instanceof Content.Numeric number) {
            double digits = Math.floor(Math.log10(Math.max(1, Math.abs(number.value())))) + 1;
            characters = style.format().contains("E") ? 10 : digits * 4 / 3 + roomAfterDigits();
        }
        return characters * style.look().points() / 11 * (style.look().bold() ? 1.08 : 1);
    }

    /** For the sign and the decimals, which only a format with a fixed number of them tells. */
    private int roomAfterDigits() {
        String format = style.format();
        return format.startsWith(THOUSANDS) ? 1 + format.length() - THOUSANDS.length() : 6;
    }

    private static double widthOf(String text) {
        double width = 0;
        for (int k = 0; k < text.length(); ) {
            int letter = text.codePointAt(k);
            width += widthOf(letter);
            k += Character.charCount(letter);
        }
        return width;
    }

    /** In digits. The wide letters of East Asia start at U+1100. */
    private static double widthOf(int letter) {
        if (letter >= 0x1100) {
            return 2;
        }
        return Character.isUpperCase(letter) ? 1.3 : 0.95;
    }
}

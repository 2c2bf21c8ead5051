package leeway.workbook.entry;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The numbers in a cell's text, and how they are put together.
 *
 * @param numbers as they were typed, from left to right
 */
public record Notation(Form form, List<Quantity> numbers) {
    public enum Form {
        NUMBER,
        /** {@code ±10}. */
        SPREAD,
        /** {@code 10 ± 2}. */
        PLUS_MINUS,
        /** {@code 90..110}. */
        RANGE,
        /** {@code (8; 10; 13)}. */
        CORNERS
    }

    public static final Notation ZERO = of(new Quantity(0, false));

    private static final Pattern PLUS_OR_MINUS = Pattern.compile("±|\\+ ?/? ?-");
    private static final Pattern DOTS = Pattern.compile("(?<!\\.)\\.{2}(?!\\.)|(?<=[^.]) \\.{3} |…| to ");
    /** Could be an accountant's negative number, or corners with commas between them. */
    private static final Pattern COMMA_CORNERS = Pattern.compile("\\( ?[0-9]+(?:,[0-9]+){2,3} ?\\)");

    public static Notation of(Quantity number) {
        return new Notation(Form.NUMBER, List.of(number));
    }

    static Optional<Notation> parse(String typed, DecimalMark mark) {
        String text = DecimalMark.plain(typed);
        if (text.contains(";")) {
            boolean bracketed =
                    (text.startsWith("(") && text.endsWith(")")) || (text.startsWith("[") && text.endsWith("]"));
            return parts(Form.CORNERS, (bracketed ? text.substring(1, text.length() - 1) : text).split(";", -1), mark);
        }
        String[] sides = PLUS_OR_MINUS.split(text, -1);
        if (sides.length == 2) {
            return sides[0].isEmpty()
                    ? parts(Form.SPREAD, new String[] {sides[1]}, mark)
                    : parts(Form.PLUS_MINUS, sides, mark);
        }
        String[] ends = DOTS.split(text, -1);
        return ends.length == 2
                ? parts(Form.RANGE, ends, mark)
                : mark.parse(text).map(Notation::of);
    }

    /** Whether text such as {@code (100,200,300)} could as well be a triangle as a negative number. */
    static boolean couldBeCorners(String typed) {
        String text = DecimalMark.plain(typed);
        if (!COMMA_CORNERS.matcher(text).matches()) {
            return false;
        }
        List<BigInteger> corners = Arrays.stream(text.replaceAll("[() ]", "").split(",", -1))
                .map(BigInteger::new)
                .toList();
        return corners.equals(corners.stream().sorted().toList());
    }

    private static Optional<Notation> parts(Form form, String[] texts, DecimalMark mark) {
        List<Quantity> numbers = Arrays.stream(texts)
                .filter(text -> !DecimalMark.isDash(text))
                .flatMap(text -> mark.parse(text).stream())
                .toList();
        return numbers.size() == texts.length ? Optional.of(new Notation(form, numbers)) : Optional.empty();
    }

    public Quantity last() {
        return numbers.get(numbers.size() - 1);
    }

    public double value(int position) {
        return numbers.get(position).value();
    }
}

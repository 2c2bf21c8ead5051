package leeway.formula.value;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.sheet.DateSystem;
import leeway.words.Words;

/** Reads text as Excel reads a number, a date or a time that is typed. Where the reader's country would matter, it gives up. */
public final class TypedText {
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?) *([$€£]?) *([-+]?)((?:\\d{1,3}(?:,\\d{3})+|\\d+)(?:\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})? *([%€]?)");
    private static final Pattern FRACTION = Pattern.compile("(-?)(\\d{1,9}) (\\d{1,4})/([1-9]\\d{0,3})");
    private static final Pattern FOREIGN_NUMBER = Pattern.compile("[-+]?\\d+(?:[. \\u00A0']\\d{3})*,\\d+ *[%€]?");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:(.*?)[ T]+)??(\\d{1,4})(?::(\\d{1,2})(?::(\\d{1,2}(?:\\.\\d+)?))? *([ap]m?)?| ([ap]m))");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|\\p{L}{3,9})[-/ ]+(\\d{1,4}|\\p{L}{3,9})(?:[-/, ]+(\\d{1,4}))?");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d{4}");
    private static final int MONTHS = 12;

    private TypedText() {}

    /** Empty if Excel would leave it as text. */
    public static OptionalDouble number(String typed, DateSystem dates) {
        String text = typed.replaceAll("^ +| +$", "");
        if (text.chars().noneMatch(letter -> letter >= '0' && letter <= '9')) {
            return OptionalDouble.empty();
        }
        Matcher number = NUMBER.matcher(
                text.startsWith("(") && text.endsWith(")") ? "-" + text.substring(1, text.length() - 1) : text);
        Matcher fraction = FRACTION.matcher(text);
        if (number.matches() && (number.group(1) + number.group(3)).length() < 2) {
            double value = new BigDecimal(number.group(1)
                            + number.group(3)
                            + number.group(4).replace(",", "")
                            + Objects.toString(number.group(5), ""))
                    .scaleByPowerOfTen(number.group(6).equals("%") ? -2 : 0)
                    .doubleValue();
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } else if (fraction.matches()) {
            return OptionalDouble.of((fraction.group(1).isEmpty() ? 1 : -1)
                    * (part(fraction, 2) + part(fraction, 3) / part(fraction, 4)));
        } else if (FOREIGN_NUMBER.matcher(text).matches()
                || DOTTED_DATE.matcher(text).matches()) {
            throw unsure(text);
        }
        return moment(text, dates);
    }

    /** A date, a time, or both. */
    public static OptionalDouble moment(String text, DateSystem dates) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            return date(text.strip(), dates);
        }
        String half = Objects.toString(time.group(5), Objects.toString(time.group(6), ""))
                .toLowerCase(Locale.ROOT);
        double hours = part(time, 2);
        if (!half.isEmpty()) {
            hours = hours % 12 + (half.startsWith("p") ? 12 : 0);
        }
        OptionalDouble day = time.group(1) == null ? OptionalDouble.of(0) : date(time.group(1), dates);
        return day.isEmpty() || (!half.isEmpty() && part(time, 2) > 12)
                ? OptionalDouble.empty()
                : OptionalDouble.of(day.getAsDouble()
                        + (hours * 3600 + part(time, 3) * 60 + part(time, 4)) / DateSystem.SECONDS_A_DAY);
    }

    private static double part(Matcher found, int group) {
        return found.group(group) == null ? 0 : Double.parseDouble(found.group(group));
    }

    private static OptionalDouble date(String text, DateSystem dates) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        boolean namedFirst = Character.isLetter(text.charAt(0));
        boolean namedSecond = Character.isLetter(parts.group(2).charAt(0));
        int first = dayOrMonth(parts.group(1));
        int second = dayOrMonth(parts.group(2));
        if (first < 1
                || second < 1
                || (namedFirst && namedSecond)
                || (!namedFirst && !namedSecond && text.contains(" "))) {
            return OptionalDouble.empty();
        } else if (parts.group(3) == null) {
            return withoutDayOrYear(text, first, second, dates);
        }
        int third = Integer.parseInt(parts.group(3));
        return first >= 1000 ? serial(first, second, third, dates) : yearLast(text, first, second, third, dates);
    }

    private static OptionalDouble yearLast(String text, int first, int second, int third, DateSystem dates) {
        boolean namedFirst = Character.isLetter(text.charAt(0));
        boolean namedSecond = !namedFirst && text.chars().anyMatch(Character::isLetter);
        if (!namedFirst && !namedSecond && first != second && Math.max(first, second) <= MONTHS) {
            throw unsure(text);
        }
        int year = fullYear(third);
        return namedSecond || first > MONTHS ? serial(year, second, first, dates) : serial(year, first, second, dates);
    }

    private static OptionalDouble withoutDayOrYear(String text, int first, int second, DateSystem dates) {
        if (Math.max(first, second) >= 1900) {
            return serial(Math.max(first, second), Math.min(first, second), 1, dates);
        } else if (Math.min(first, second) <= MONTHS && Math.max(first, second) < 100) {
            // Excel fills in the year in which it calculates.
            throw unsure(text);
        }
        return OptionalDouble.empty();
    }

    /** 0 for a word that is no month. */
    private static int dayOrMonth(String part) {
        return Character.isDigit(part.charAt(0))
                ? Integer.parseInt(part)
                : Arrays.stream(Month.values())
                        .filter(month -> month.name().startsWith(part.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .sum();
    }

    private static OptionalDouble serial(int year, int month, int day, DateSystem dates) {
        try {
            double serial = dates.serial(LocalDate.of(year, month, day));
            return year >= 1900 && dates.isDate(serial) ? OptionalDouble.of(serial) : OptionalDouble.empty();
        } catch (DateTimeException noSuchDay) {
            return OptionalDouble.empty();
        }
    }

    private static Unsupported unsure(String text) {
        return new Unsupported(
                "what the text " + Words.quoted(text) + " means depends on the computer's country or date");
    }

    /** Excel takes two digits for a year from 1930 to 2029. */
    private static int fullYear(int typed) {
        if (typed < 30) {
            return 2000 + typed;
        }
        return typed < 100 ? 1900 + typed : typed;
    }
}

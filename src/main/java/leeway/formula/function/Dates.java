package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Coercion;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.TypedText;
import leeway.sheet.DateSystem;

/** The functions of dates and times. */
final class Dates {
    private static final int WEEK = 7;

    private Dates() {}

    static void define(Library library) {
        library.number("DATE(year, month, day)", Dates::fromParts);
        library.number("TIME(hour, minute, second)", in -> {
            double seconds = in.whole("hour") * 3600.0 + in.whole("minute") * 60.0 + in.whole("second");
            require(seconds >= 0);
            return seconds % DateSystem.SECONDS_A_DAY / DateSystem.SECONDS_A_DAY;
        });
        library.number(
                "YEAR(serial_number)",
                in -> Math.max(1900, date(in, "serial_number").getYear()));
        library.number("MONTH(serial_number)", Dates::month);
        library.number("DAY(serial_number)", Dates::day);
        library.number("HOUR(serial_number)", in -> seconds(in) / 3600 % 24);
        library.number("MINUTE(serial_number)", in -> seconds(in) / 60 % 60);
        library.number("SECOND(serial_number)", in -> seconds(in) % 60);
        library.number("DATEVALUE(text)", in -> Math.floor(moment(in)));
        library.number("TIMEVALUE(text)", in -> moment(in) % 1);
        library.number("DAYS(end_date, start_date)", in -> day(in, "end_date") - day(in, "start_date"));
        library.number(
                "EDATE(start_date, months)",
                in -> serial(in, date(in, "start_date").plusMonths(in.whole("months"))));
        library.number(
                "EOMONTH(start_date, months)",
                in -> serial(
                        in,
                        YearMonth.from(date(in, "start_date"))
                                .plusMonths(in.whole("months"))
                                .atEndOfMonth()));
        library.number(
                "WEEKDAY(serial_number, [return_type])",
                in -> daysIntoWeek(
                                in,
                                day(in, "serial_number"),
                                in.whole("return_type", 1) == 3 ? 2 : in.whole("return_type", 1))
                        + (in.whole("return_type", 1) == 3 ? 0 : 1));
        library.number("ISOWEEKNUM(date)", in -> date(in, "date").get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        library.number("WEEKNUM(serial_number, [return_type])", in -> {
            int sinceNewYear = date(in, "serial_number").getDayOfYear() - 1;
            return in.whole("return_type", 1) == 21
                    ? date(in, "serial_number").get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                    : Math.floorDiv(
                                    sinceNewYear
                                            + daysIntoWeek(
                                                    in,
                                                    day(in, "serial_number") - sinceNewYear,
                                                    in.whole("return_type", 1)),
                                    WEEK)
                            + 1;
        });
        library.number("DATEDIF(start_date, end_date, unit)", Dates::difference);
        library.number(
                "DAYS360(start_date, end_date, [method])",
                in -> days360(date(in, "start_date"), date(in, "end_date"), in.truth("method", false)));
        library.number("YEARFRAC(start_date, end_date, [basis])", Dates::yearFraction);
        library.number(
                "NETWORKDAYS(start_date, end_date, [holidays as range])",
                in -> workingDays(in, working(in, Scalar.of(1))));
        library.number(
                "NETWORKDAYS.INTL(start_date, end_date, [weekend], [holidays as range])",
                in -> workingDays(in, working(in, in.has("weekend") ? in.scalar("weekend") : Scalar.of(1))));
        library.number(
                "WORKDAY(start_date, days, [holidays as range])",
                in -> afterWorkingDays(in, working(in, Scalar.of(1))));
        library.number(
                "WORKDAY.INTL(start_date, days, [weekend], [holidays as range])",
                in -> afterWorkingDays(in, working(in, in.has("weekend") ? in.scalar("weekend") : Scalar.of(1))));
    }

    private static int day(Arguments in, String name) {
        require(in.dates().isDate(in.number(name)));
        return (int) Math.floor(Math.round(in.number(name) * DateSystem.SECONDS_A_DAY) / DateSystem.SECONDS_A_DAY);
    }

    private static LocalDate date(Arguments in, String name) {
        return in.dates().date(day(in, name));
    }

    /** Excel has a 0 January and a 29 February in 1900. */
    private static boolean isFalseDay(Arguments in, int serial) {
        return in.dates() == DateSystem.FROM_1900 && day(in, "serial_number") == serial;
    }

    private static double serial(Arguments in, LocalDate date) {
        double serial = in.dates().serial(date);
        require(in.dates().isDate(serial));
        return serial;
    }

    private static double fromParts(Arguments in) {
        int year = in.whole("year");
        require(year >= 0 && year < 10_000 && Math.abs(in.number("month")) < Short.MAX_VALUE);
        double serial = in.dates()
                        .serial(LocalDate.of(year < 1900 ? year + 1900 : year, 1, 1)
                                .plusMonths((long) Numbers.floor(in.number("month")) - 1))
                + Numbers.floor(in.number("day"))
                - 1;
        require(in.dates().isDate(serial));
        return serial;
    }

    private static int seconds(Arguments in) {
        require(in.dates().isDate(in.number("serial_number")));
        return (int) Math.round(in.number("serial_number") % 1 * DateSystem.SECONDS_A_DAY);
    }

    private static double moment(Arguments in) {
        require(Coercion.checked(in.scalar("text")) instanceof Scalar.Text, ErrorCode.VALUE);
        return TypedText.moment(in.text("text"), in.dates()).orElseThrow(ErrorCode.VALUE::raised);
    }

    static DayOfWeek weekday(double serial, DateSystem dates) {
        return (dates == DateSystem.FROM_1900 ? DayOfWeek.SATURDAY : DayOfWeek.FRIDAY).plus((long) serial);
    }

    /** Weeks of type 1 start on Sunday, of type 2 on Monday, and of types 11 to 17 on Monday to Sunday. */
    private static int daysIntoWeek(Arguments in, int serial, int type) {
        require(type == 1 || type == 2 || (type >= 11 && type <= 17));
        int firstDay = switch (type) {
            case 1 -> WEEK;
            case 2 -> 1;
            default -> type - 10;
        };
        return Math.floorMod(weekday(serial, in.dates()).getValue() - firstDay, WEEK);
    }

    private static double difference(Arguments in) {
        LocalDate start = date(in, "start_date");
        LocalDate end = date(in, "end_date");
        require(!start.isAfter(end));
        int months = (int) ChronoUnit.MONTHS.between(start, end);
        return switch (in.text("unit").toUpperCase(Locale.ROOT)) {
            case "D" -> day(in, "end_date") - day(in, "start_date");
            case "M" -> months;
            case "Y" -> Math.floorDiv(months, 12);
            case "YM" -> months % 12;
            case "YD" -> (double) ChronoUnit.DAYS.between(start.plusYears(months / 12), end);
            case "MD" ->
                end.getDayOfMonth()
                        - start.getDayOfMonth()
                        + (end.getDayOfMonth() < start.getDayOfMonth()
                                ? end.minusMonths(1).lengthOfMonth()
                                : 0);
            default -> Double.NaN;
        };
    }

    private static boolean endsFebruary(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static double days360(LocalDate start, LocalDate end, boolean european) {
        int first = !european && endsFebruary(start) ? 30 : Math.min(30, start.getDayOfMonth());
        return days360(
                start, first, end, european || first == 30 ? Math.min(30, end.getDayOfMonth()) : end.getDayOfMonth());
    }

    private static double days360(LocalDate start, int firstDay, LocalDate end, int lastDay) {
        return (end.getYear() - start.getYear()) * 360
                + (end.getMonthValue() - start.getMonthValue()) * 30
                + lastDay
                - firstDay;
    }

    private static double yearFraction(Arguments in) {
        boolean inOrder = day(in, "start_date") <= day(in, "end_date");
        LocalDate start = date(in, inOrder ? "start_date" : "end_date");
        LocalDate end = date(in, inOrder ? "end_date" : "start_date");
        double days = Math.abs(day(in, "end_date") - day(in, "start_date"));
        return switch (in.whole("basis", 0)) {
            case 0 -> americanDays360(start, end) / 360;
            case 1 -> days / yearLength(start, end);
            case 2 -> days / 360;
            case 3 -> days / 365;
            case 4 -> days360(start, end, true) / 360;
            default -> Double.NaN;
        };
    }

    private static double yearLength(LocalDate start, LocalDate end) {
        if (start.getYear() == end.getYear() || end.isAfter(start.plusYears(1))) {
            return IntStream.rangeClosed(start.getYear(), end.getYear())
                    .map(year -> Year.of(year).length())
                    .average()
                    .orElseThrow();
        }
        return start.datesUntil(end.plusDays(1))
                        .anyMatch(day -> day.getMonth() == Month.FEBRUARY && day.getDayOfMonth() == 29)
                ? 366
                : 365;
    }

    private static IntPredicate working(Arguments in, Scalar weekend) {
        String rest = weekend instanceof Scalar.Text text
                ? text.text()
                : restDays((int) Coercion.number(weekend, in.dates()));
        require(rest.matches("[01]{7}") && rest.contains("0"), ErrorCode.VALUE);
        Set<Integer> off = in.has("holidays")
                ? Arrays.stream(in.numbers("holidays"))
                        .mapToObj(day -> (int) day)
                        .collect(Collectors.toSet())
                : Set.of();
        return day -> rest.charAt(weekday(day, in.dates()).getValue() - 1) == '0' && !off.contains(day);
    }

    /** Codes 1 to 7 are pairs of days, from Saturday and Sunday; 11 to 17 are single days, from Sunday. */
    private static String restDays(int code) {
        require((code >= 1 && code <= WEEK) || (code >= 11 && code <= 17));
        char[] days = "0000000".toCharArray();
        days[(code % 10 + 5) % WEEK] = '1';
        days[(code % 10 + (code > 10 ? 5 : 4)) % WEEK] = '1';
        return new String(days);
    }

    private static double workingDays(Arguments in, IntPredicate working) {
        int start = day(in, "start_date");
        int end = day(in, "end_date");
        return (end < start ? -1.0 : 1.0)
                * (double) IntStream.rangeClosed(Math.min(start, end), Math.max(start, end))
                        .filter(working)
                        .count();
    }

    private static double afterWorkingDays(Arguments in, IntPredicate working) {
        int day = day(in, "start_date");
        int step = Integer.signum(in.whole("days"));
        for (int left = in.whole("days"); left != 0; left -= working.test(day) ? step : 0) {
            day += step;
            require(in.dates().isDate(day));
        }
        return day;
    }

    /** Excel has a 0 January and a 29 February in 1900. */
    private static double month(Arguments in) {
        if (isFalseDay(in, 0)) {
            return 1;
        }
        return isFalseDay(in, 60) ? 2 : date(in, "serial_number").getMonthValue();
    }

    private static double day(Arguments in) {
        if (isFalseDay(in, 0)) {
            return 0;
        }
        return isFalseDay(in, 60) ? 29 : date(in, "serial_number").getDayOfMonth();
    }

    private static double americanDays360(LocalDate start, LocalDate end) {
        if (!endsFebruary(start)) {
            return days360(start, end, false);
        }
        return days360(start, 30, end, endsFebruary(end) ? 30 : end.getDayOfMonth());
    }
}

package leeway.sheet;

import java.time.LocalDate;
import java.time.LocalTime;

/** How a workbook counts days. */
public enum DateSystem {
    /** Day 1 is 1 January 1900, and day 60 is a 29 February that never was. */
    FROM_1900(LocalDate.of(1899, 12, 30)),
    FROM_1904(LocalDate.of(1904, 1, 1));

    public static final double SECONDS_A_DAY = 86_400;
    private static final int AFTER_FALSE_LEAP_DAY = 61;

    private final long dayZero;

    DateSystem(LocalDate dayZero) {
        this.dayZero = dayZero.toEpochDay();
    }

    public double serial(LocalDate date) {
        long days = date.toEpochDay() - dayZero;
        return isEarly((double) days) ? days - 1 : days;
    }

    public LocalDate date(double serial) {
        return LocalDate.ofEpochDay(dayZero + (long) Math.floor(serial) + (isEarly(serial + 1) ? 1 : 0));
    }

    /** Whether a day lies where Excel's calendar is not the real one. */
    public boolean isEarly(double serial) {
        return this == FROM_1900 && serial < AFTER_FALSE_LEAP_DAY;
    }

    public boolean isDate(double serial) {
        return serial >= 0 && serial < serial(LocalDate.of(10_000, 1, 1));
    }

    /** A day, a time or both, as ISO 8601 writes them. */
    public String describe(double serial) {
        long seconds = Math.round(serial * SECONDS_A_DAY);
        String time = LocalTime.ofSecondOfDay(seconds % (long) SECONDS_A_DAY).toString();
        String day = date(Math.floor(seconds / SECONDS_A_DAY)).toString();
        if (serial < 1) {
            return time;
        }
        return time.equals("00:00") ? day : day + " " + time;
    }
}

package leeway.sheet;

import java.util.regex.Pattern;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** Where a cell is. Rows and columns count from 0. */
public record Address(String sheet, int row, int column) {
    public static final int ROWS = 1 << 20;
    public static final int COLUMNS = 1 << 14;

    /** A name needs them if it is an address such as Q1, or merely starts like one of the R1C1 style, as C1_Plan does. */
    private static final Pattern NEEDS_NO_QUOTES =
            Pattern.compile("(?i)(?![a-z]{1,3}\\d+$|(r|c|rc)(?![a-z])|true$|false$)[a-z_]\\w*");

    /** From a reference such as {@code C7}. Throws {@link IllegalArgumentException} for anything else. */
    public static Address parse(String sheet, String cell) {
        String bare = cell.replace("$", "");
        int letters = 0;
        while (letters < bare.length() && Character.isLetter(bare.charAt(letters))) {
            letters++;
        }
        Address address = new Address(sheet, Integer.parseInt(bare, letters, bare.length(), 10) - 1, columnOf(bare));
        if (address.row < 0 || address.row >= ROWS || address.column < 0 || address.column >= COLUMNS) {
            throw new IllegalArgumentException(cell + " is not a cell");
        }
        return address;
    }

    /** The column that the letters at the start of a reference name. */
    public static int columnOf(String reference) {
        int column = 0;
        for (int k = 0; k < reference.length() && reference.charAt(k) >= 'A' && column <= COLUMNS; k++) {
            column = column * 26 + (reference.charAt(k) & 31);
        }
        return column - 1;
    }

    public static String columnName(int column) {
        return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** A sheet's name as it stands before the exclamation mark of a reference. */
    public static String quoted(String sheet) {
        return NEEDS_NO_QUOTES.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'";
    }

    /** The cell alone, as in {@code C7}. */
    public String cell() {
        return columnName(column) + (row + 1);
    }

    /** As a formula on another sheet refers to it. */
    public String absolute() {
        return quoted(sheet) + "!" + anchored();
    }

    String anchored() {
        return "$" + columnName(column) + "$" + (row + 1);
    }

    /** A record's own hash would put the cells of a table into a few buckets. */
    @Override
    public int hashCode() {
        return sheet.hashCode() + row * 16_411 + column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address cell && row == cell.row && column == cell.column && sheet.equals(cell.sheet);
    }

    /** As a message names it. */
    @Override
    public String toString() {
        return Words.oneLine(sheet) + "!" + cell();
    }
}

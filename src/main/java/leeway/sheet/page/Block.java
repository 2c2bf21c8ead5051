package leeway.sheet.page;

import java.util.Optional;
import leeway.sheet.Area;

/** A rectangle of a page's cells, both corners included. Rows and columns count from 0. */
public record Block(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    public static Block inColumn(int column, int firstRow, int lastRow) {
        return new Block(firstRow, column, lastRow, column);
    }

    public static Block inRow(int row, int firstColumn, int lastColumn) {
        return new Block(row, firstColumn, row, lastColumn);
    }

    Optional<Block> overlap(Block other) {
        Block both = new Block(
                Math.max(firstRow, other.firstRow),
                Math.max(firstColumn, other.firstColumn),
                Math.min(lastRow, other.lastRow),
                Math.min(lastColumn, other.lastColumn));
        return both.firstRow <= both.lastRow && both.firstColumn <= both.lastColumn
                ? Optional.of(both)
                : Optional.empty();
    }

    boolean contains(Block other) {
        return overlap(other).equals(Optional.of(other));
    }

    public Area on(String sheet) {
        return new Area(sheet, firstRow, firstColumn, lastRow, lastColumn);
    }

    /** As in {@code B2:D9}. */
    @Override
    public String toString() {
        return on("").corners();
    }
}

package leeway.workbook.page;

import org.apache.poi.ss.util.CellRangeAddress;

/** A rectangle of a page's cells, both corners included. Rows and columns count from 0. */
public record Block(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    public static Block inColumn(int column, int firstRow, int lastRow) {
        return new Block(firstRow, column, lastRow, column);
    }

    public static Block inRow(int row, int firstColumn, int lastColumn) {
        return new Block(row, firstColumn, row, lastColumn);
    }

    public CellRangeAddress range() {
        return new CellRangeAddress(firstRow, lastRow, firstColumn, lastColumn);
    }

    /** As in {@code B2:D9}. */
    @Override
    public String toString() {
        return range().formatAsString();
    }
}

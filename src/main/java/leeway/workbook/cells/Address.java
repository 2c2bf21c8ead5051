package leeway.workbook.cells;

import leeway.words.Words;
import org.apache.poi.ss.util.CellReference;

/** Where a cell is. Rows and columns count from 0. */
public record Address(String sheet, int row, int column) {
    /** The cell alone, as in {@code C7}. */
    public String cell() {
        return CellReference.convertNumToColString(column) + (row + 1);
    }

    /** As a formula on another sheet refers to it. */
    public String absolute() {
        return new CellReference(sheet, row, column, true, true).formatAsString();
    }

    /** As a message names it. */
    @Override
    public String toString() {
        return Words.oneLine(sheet) + "!" + cell();
    }
}

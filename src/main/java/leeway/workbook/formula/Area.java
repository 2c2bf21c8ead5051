package leeway.workbook.formula;

import java.util.List;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import org.apache.poi.ss.util.CellReference;

/** A rectangle of cells on one sheet, both corners included. */
public record Area(String sheet, int firstRow, int firstColumn, int lastRow, int lastColumn) implements Term {
    public int height() {
        return lastRow - firstRow + 1;
    }

    public int width() {
        return lastColumn - firstColumn + 1;
    }

    public long size() {
        return (long) height() * width();
    }

    public boolean contains(Address cell) {
        return cell.sheet().equals(sheet)
                && cell.row() >= firstRow
                && cell.row() <= lastRow
                && cell.column() >= firstColumn
                && cell.column() <= lastColumn;
    }

    /** As a formula on another sheet refers to it. */
    public String absolute() {
        return at(0, 0).absolute()
                + (isCell() ? "" : ":" + new CellReference(lastRow, lastColumn, true, true).formatAsString());
    }

    public boolean isCell() {
        return height() == 1 && width() == 1;
    }

    public Address at(int row, int column) {
        return new Address(sheet, firstRow + row, firstColumn + column);
    }

    /** Row by row. */
    public List<Address> cells() {
        return IntStream.range(0, height())
                .boxed()
                .flatMap(row -> IntStream.range(0, width()).mapToObj(column -> at(row, column)))
                .toList();
    }

    /** The part that is not below a row, so that a whole column is not a million cells. */
    Area downTo(int row) {
        return new Area(sheet, firstRow, firstColumn, Math.max(firstRow, Math.min(row, lastRow)), lastColumn);
    }

    Area part(int row, int column, int rows, int columns) {
        return new Area(
                sheet,
                firstRow + row,
                firstColumn + column,
                firstRow + row + rows - 1,
                firstColumn + column + columns - 1);
    }
}

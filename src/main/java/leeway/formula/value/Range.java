package leeway.formula.value;

import leeway.sheet.Address;
import leeway.sheet.Area;

/** A reference. Its cells are worked out only as they are read. */
public record Range(Area area, Cells cells) implements Table {
    @Override
    public int height() {
        return area.height();
    }

    @Override
    public int width() {
        return area.width();
    }

    @Override
    public Scalar at(int row, int column) {
        return cells.value(area.at(row, column));
    }

    @Override
    public int distinctRows() {
        return Math.max(1, Math.min(height(), cells.lastRow(area) + 2 - area.firstRow()));
    }

    @Override
    public Range part(int row, int column, int rows, int columns) {
        Area part = area.part(row, column, rows, columns);
        if (part.firstRow() < 0
                || part.firstColumn() < 0
                || part.lastRow() >= Address.ROWS
                || part.lastColumn() >= Address.COLUMNS) {
            throw Scalar.ErrorCode.REFERENCE.raised();
        }
        return new Range(part, cells);
    }
}

package leeway.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.words.Words;

/** A rectangle of cells on one sheet, both corners included. */
public record Area(String sheet, int firstRow, int firstColumn, int lastRow, int lastColumn) {
    public static Area of(Address cell) {
        return new Area(cell.sheet(), cell.row(), cell.column(), cell.row(), cell.column());
    }

    /** From a reference such as {@code C7} or {@code C7:D9}. */
    public static Area parse(String sheet, String reference) {
        int colon = reference.indexOf(':');
        return of(Address.parse(sheet, reference.substring(colon + 1)))
                .spanning(of(Address.parse(sheet, colon < 0 ? reference : reference.substring(0, colon))));
    }

    public int height() {
        return lastRow - firstRow + 1;
    }

    public int width() {
        return lastColumn - firstColumn + 1;
    }

    public long size() {
        return (long) height() * width();
    }

    public boolean isCell() {
        return firstRow == lastRow && firstColumn == lastColumn;
    }

    public boolean hasRow(int row) {
        return row >= firstRow && row <= lastRow;
    }

    public boolean hasColumn(int column) {
        return column >= firstColumn && column <= lastColumn;
    }

    public boolean contains(Address cell) {
        return hasRow(cell.row()) && hasColumn(cell.column()) && cell.sheet().equals(sheet);
    }

    /** As a formula on another sheet refers to it. */
    public String absolute() {
        return at(0, 0).absolute() + (isCell() ? "" : ":" + last().anchored());
    }

    /** As an analyst would type it into a formula. */
    public String relative() {
        return Address.quoted(sheet) + "!" + corners();
    }

    /** The cells alone, as in {@code C7:D9}. */
    public String corners() {
        return at(0, 0).cell() + (isCell() ? "" : ":" + last().cell());
    }

    public Address at(int row, int column) {
        return new Address(sheet, firstRow + row, firstColumn + column);
    }

    private Address last() {
        return new Address(sheet, lastRow, lastColumn);
    }

    /** Row by row. */
    public List<Address> cells() {
        int width = width();
        return IntStream.range(0, Math.toIntExact(size()))
                .mapToObj(k -> at(k / width, k % width))
                .toList();
    }

    public Area part(int row, int column, int rows, int columns) {
        return new Area(
                sheet,
                firstRow + row,
                firstColumn + column,
                firstRow + row + rows - 1,
                firstColumn + column + columns - 1);
    }

    /** The smallest area that holds both. */
    public Area spanning(Area other) {
        return new Area(
                sheet,
                Math.min(firstRow, other.firstRow),
                Math.min(firstColumn, other.firstColumn),
                Math.max(lastRow, other.lastRow),
                Math.max(lastColumn, other.lastColumn));
    }

    public Optional<Area> overlap(Area other) {
        Area both = new Area(
                sheet,
                Math.max(firstRow, other.firstRow),
                Math.max(firstColumn, other.firstColumn),
                Math.min(lastRow, other.lastRow),
                Math.min(lastColumn, other.lastColumn));
        return both.height() > 0 && both.width() > 0 && sheet.equals(other.sheet)
                ? Optional.of(both)
                : Optional.empty();
    }

    /** As a message names it. */
    @Override
    public String toString() {
        return Words.oneLine(sheet) + "!" + corners();
    }
}

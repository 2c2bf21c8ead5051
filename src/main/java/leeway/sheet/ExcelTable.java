package leeway.sheet;

import java.util.List;

/** A range that is formatted as a table, and so can be referred to by its columns' names. */
public record ExcelTable(
        String name, Area area, List<String> columns, int headerRows, int totalRows, boolean filtered) {
    /** Excel repairs a workbook in which such a cell differs from its column's name. */
    public boolean hasHeadingAt(Address cell) {
        return area.contains(cell) && cell.row() < area.firstRow() + headerRows;
    }
}

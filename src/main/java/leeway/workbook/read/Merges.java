package leeway.workbook.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Book;
import org.apache.poi.ss.util.CellRangeAddress;

/** The merged cells of a model's sheet. */
final class Merges {
    private final String sheet;
    private final List<CellRangeAddress> regions;

    Merges(Book book, String sheet) {
        this.sheet = sheet;
        regions = book.sheet(sheet).getMergedRegions();
    }

    boolean covers(Address cell) {
        return regions.stream().anyMatch(region -> region.isInRange(cell.row(), cell.column()));
    }

    /** An entry that spans several of the model's cells looks as if it fills them all, but Excel keeps it in the first. */
    void refuseSharedCells(Layout layout, CellReader cells) {
        List<Integer> rows = Stream.concat(
                        layout.rows().stream().map(row -> row.cell().row()), layout.variableRows().values().stream())
                .toList();
        List<Integer> columns = Stream.concat(
                        layout.variables().stream()
                                .map(variable -> variable.cell().column()),
                        layout.columns().entrySet().stream()
                                .filter(column -> column.getKey().isRead())
                                .map(Map.Entry::getValue))
                .toList();
        for (CellRangeAddress region : regions) {
            Address first = new Address(sheet, region.getFirstRow(), region.getFirstColumn());
            long spanned = rows.stream().filter(region::containsRow).count()
                    * columns.stream().filter(region::containsColumn).count();
            boolean startsInModel = rows.contains(first.row()) && columns.contains(first.column());
            if (spanned > (startsInModel ? 1 : 0)
                    && first.column() > layout.header().first()
                    && first.row() > layout.header().row()
                    && !cells.isBlank(first)) {
                cells.findings()
                        .error(
                                first,
                                "the cells " + region.formatAsString()
                                        + " are merged, so it is not clear which of them the entry belongs to. Unmerge them, and fill in each.");
            }
        }
    }
}

package leeway.workbook.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Area;
import leeway.workbook.cells.Book;

/** The merged cells of a model's sheet. */
final class Merges {
    private final List<Area> regions;

    Merges(Book book, String sheet) {
        regions = book.view(sheet).merges();
    }

    boolean covers(Address cell) {
        return regions.stream().anyMatch(region -> region.contains(cell));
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
        for (Area region : regions) {
            Address first = region.at(0, 0);
            long spanned = rows.stream().filter(region::hasRow).count()
                    * columns.stream().filter(region::hasColumn).count();
            boolean startsInModel = rows.contains(first.row()) && columns.contains(first.column());
            if (spanned > (startsInModel ? 1 : 0)
                    && first.column() > layout.header().first()
                    && first.row() > layout.header().row()
                    && !cells.isBlank(first)) {
                cells.findings()
                        .error(
                                first,
                                "the cells " + region.corners()
                                        + " are merged, so it is not clear which of them the entry belongs to. Unmerge them, and fill in each.");
            }
        }
    }
}

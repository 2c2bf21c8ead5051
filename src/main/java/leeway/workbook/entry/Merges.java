package leeway.workbook.entry;

import java.util.List;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;

/** The merged cells of a model's sheet. */
public final class Merges {
    private final List<Area> regions;

    public Merges(Book book, String sheet) {
        regions = book.view(sheet).merges();
    }

    public boolean covers(Address cell) {
        return regions.stream().anyMatch(region -> region.contains(cell));
    }

    /** An entry that spans several of the model's cells looks as if it fills them all, but Excel keeps it in the first. */
    public void refuseSharedCells(Header header, List<Integer> rows, List<Integer> columns, CellReader cells) {
        for (Area region : regions) {
            Address first = region.at(0, 0);
            long spanned = rows.stream().filter(region::hasRow).count()
                    * columns.stream().filter(region::hasColumn).count();
            boolean startsInModel = rows.contains(first.row()) && columns.contains(first.column());
            if (spanned > (startsInModel ? 1 : 0)
                    && first.column() > header.first()
                    && first.row() > header.row()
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

package leeway.sheet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A set of cells that takes little room, even for millions. */
public final class CellSet {
    private record Column(String sheet, int number) {}

    private final Map<Column, BitSet> rowsByColumn = new HashMap<>();

    public void add(Address cell) {
        rowsByColumn
                .computeIfAbsent(new Column(cell.sheet(), cell.column()), unused -> new BitSet())
                .set(cell.row());
    }

    public boolean contains(Address cell) {
        return overlaps(Area.of(cell));
    }

    public boolean overlaps(Area area) {
        for (int column = area.firstColumn(); column <= area.lastColumn(); column++) {
            BitSet rows = rowsByColumn.get(new Column(area.sheet(), column));
            if (rows != null && area.hasRow(rows.nextSetBit(area.firstRow()))) {
                return true;
            }
        }
        return false;
    }
}

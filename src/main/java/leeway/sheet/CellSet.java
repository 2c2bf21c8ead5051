package leeway.sheet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A set of cells that takes little room, even for millions. */
public final class CellSet {
    private final Map<String, Map<Integer, BitSet>> rowsBySheetAndColumn = new HashMap<>();

    public void add(Address cell) {
        rowsBySheetAndColumn
                .computeIfAbsent(cell.sheet(), unused -> new HashMap<>())
                .computeIfAbsent(cell.column(), unused -> new BitSet())
                .set(cell.row());
    }

    public boolean contains(Address cell) {
        return overlaps(Area.of(cell));
    }

    public boolean overlaps(Area area) {
        Map<Integer, BitSet> rowsByColumn = rowsBySheetAndColumn.getOrDefault(area.sheet(), Map.of());
        for (int column = area.firstColumn(); column <= area.lastColumn(); column++) {
            BitSet rows = rowsByColumn.get(column);
            if (rows != null && area.hasRow(rows.nextSetBit(area.firstRow()))) {
                return true;
            }
        }
        return false;
    }
}

package leeway.sheet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which blank cells of a sheet would show a number as a percentage. A scenario or a piece of advice may fill one. */
public final class BlankFormats {
    private final List<CellFormat> formats;
    private final BitSet percentColumns = new BitSet();

    /** For each column, the rows that differ from the column as a whole. */
    private final Map<Integer, BitSet> exceptions = new HashMap<>();

    BlankFormats(List<CellFormat> formats) {
        this.formats = formats;
    }

    /** Columns come before cells. */
    public void addColumn(int column, int format) {
        percentColumns.set(column, isPercent(format));
    }

    public void addCell(int row, int column, int format) {
        boolean onSheet = row >= 0 && row < Address.ROWS && column >= 0;
        if (onSheet && isPercent(format) != percentColumns.get(column)) {
            exceptions.computeIfAbsent(column, unused -> new BitSet()).set(row);
        }
    }

    private boolean isPercent(int format) {
        return format >= 0 && format < formats.size() && formats.get(format).display() == Content.Display.PERCENT;
    }

    Content.Display display(int row, int column) {
        boolean differs =
                exceptions.containsKey(column) && exceptions.get(column).get(row);
        return percentColumns.get(column) == differs ? Content.Display.PLAIN : Content.Display.PERCENT;
    }
}

package leeway.desktop;

import java.util.List;
import java.util.function.BiFunction;
import javax.swing.table.AbstractTableModel;

/** A table whose cells are worked out as they come into view, so that a large model costs no more than a small one. */
final class LazyTable extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    private final transient List<String> headings;
    private final int rows;
    private final transient BiFunction<Integer, Integer, Object> cellAt;

    LazyTable(List<String> headings, int rows, BiFunction<Integer, Integer, Object> cellAt) {
        this.headings = headings;
        this.rows = rows;
        this.cellAt = cellAt;
    }

    @Override
    public int getRowCount() {
        return rows;
    }

    @Override
    public int getColumnCount() {
        return headings.size();
    }

    @Override
    public String getColumnName(int column) {
        return headings.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
        return cellAt.apply(row, column);
    }
}

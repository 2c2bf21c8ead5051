package leeway.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.TableCellRenderer;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.words.LimitWords;
import leeway.words.Rounded;
import leeway.words.WorstRows;
import org.jspecify.annotations.Nullable;

/** One plan in the analyst's shape, beside its limits in their own units. */
final class PlanView {
    private static final int PERCENT = 100;

    /** A table is sized by so many of its first lines. */
    private static final int LINES_MEASURED = 500;

    /** A plan that needs more than this share of the width stands above the limits. */
    private static final double MOST_SHARE_BESIDE = 0.4;

    private static final double SHARE_ABOVE = 0.62;
    private static final Color CHANGED = new Color(0xFFF2B3);

    /** In pixels, before scaling. */
    private static final int PLAN_WIDTH = 260;

    private static final int USUAL_WIDTH = 880;
    private static final int CELL_MARGIN = 12;
    private static final int SCROLL_BAR = 20;

    private static final int NUMBER_WIDTH = 70;
    private static final int SENTENCE_WIDTH = 430;

    private final JTable plan = Widgets.table("The plan");
    private final JTable limits = Widgets.table("Each goal and limit");
    private final JSplitPane panel =
            new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, Widgets.scrolled(plan, 0), Widgets.scrolled(limits, 0));
    private PlanGrid grid = new PlanGrid(List.of());

    /** What was on show before the slider moved. */
    private PlanGrid earlier = grid;

    private int neededWidth;

    PlanView() {
        plan.setTableHeader(null);
        plan.setDefaultRenderer(Object.class, planCells(plan.getDefaultRenderer(Object.class)));
        panel.setDividerLocation(UIScale.scale(PLAN_WIDTH));
    }

    Component panel() {
        return panel;
    }

    void show(Results results, @Nullable Plan found, boolean marksChanges) {
        PlanGrid fresh = PlanGrid.of(results, found);
        if (!marksChanges) {
            earlier = fresh;
        } else if (!fresh.equals(grid)) {
            earlier = grid;
        }
        grid = fresh;
        plan.setModel(new LazyTable(
                Collections.nCopies(fresh.width(), ""),
                fresh.lines().size(),
                (row, column) -> fresh.lines().get(row).text(column)));
        int needed = UIScale.scale(SCROLL_BAR);
        for (int column = 0; column < fresh.width(); column++) {
            needed += fit(plan, column);
        }
        arrange(needed);
        showLimits(results, found);
    }

    /** Makes a column as wide as its texts, and returns that width in pixels. */
    private static int fit(JTable table, int column) {
        FontMetrics bold = table.getFontMetrics(table.getFont().deriveFont(Font.BOLD));
        int widest = bold.stringWidth(table.getColumnName(column));
        for (int row = 0; row < Math.min(table.getRowCount(), LINES_MEASURED); row++) {
            widest = Math.max(
                    widest, bold.stringWidth(table.getValueAt(row, column).toString()));
        }
        int width = widest + UIScale.scale(CELL_MARGIN);
        table.getColumnModel().getColumn(column).setMinWidth(width);
        table.getColumnModel().getColumn(column).setPreferredWidth(width);
        return width;
    }

    /** The divider stays where the analyst put it, unless the plan has outgrown its place or changed its shape. */
    private void arrange(int needed) {
        int room = panel.getWidth() > 0 ? panel.getWidth() : UIScale.scale(USUAL_WIDTH);
        plan.setAutoResizeMode(needed <= room ? JTable.AUTO_RESIZE_ALL_COLUMNS : JTable.AUTO_RESIZE_OFF);
        int orientation = needed > MOST_SHARE_BESIDE * room ? JSplitPane.VERTICAL_SPLIT : JSplitPane.HORIZONTAL_SPLIT;
        if (orientation == JSplitPane.VERTICAL_SPLIT && panel.getOrientation() != orientation) {
            panel.setOrientation(orientation);
            panel.setResizeWeight(SHARE_ABOVE);
            SwingUtilities.invokeLater(() -> panel.setDividerLocation(SHARE_ABOVE));
        } else if (orientation == JSplitPane.HORIZONTAL_SPLIT
                && (panel.getOrientation() != orientation || needed > neededWidth)) {
            panel.setOrientation(orientation);
            panel.setResizeWeight(0);
            panel.setDividerLocation(Math.max(needed, UIScale.scale(PLAN_WIDTH)));
        }
        neededWidth = needed;
    }

    void copy() {
        Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection(grid.asText(Locale.getDefault(Locale.Category.FORMAT))), null);
    }

    private void showLimits(Results results, @Nullable Plan found) {
        List<Integer> order = found == null ? List.of() : WorstRows.of(results, found);
        limits.setModel(new LazyTable(
                List.of("Goal or limit", "Met to", "In its own units"),
                order.size(),
                (row, column) -> limitCell(results, Objects.requireNonNull(found), order.get(row), column)));
        limits.getColumnModel().getColumn(1).setCellRenderer(bars());
        fit(limits, 0);
        Widgets.widen(limits, 1, NUMBER_WIDTH);
        Widgets.widen(limits, 2, SENTENCE_WIDTH);
    }

    private static Object limitCell(Results results, Plan found, int position, int column) {
        RowResult row = found.rows().get(position);
        return switch (column) {
            case 0 -> row.name();
            case 1 -> row.membership() == null ? "" : Rounded.share(row.membership());
            default -> new LimitWords(results, found, position).sentence();
        };
    }

    private static TableCellRenderer bars() {
        JProgressBar bar = new JProgressBar(0, PERCENT);
        bar.setStringPainted(true);
        JLabel none = new JLabel();
        return (table, value, selected, focused, row, column) -> {
            if (!(value instanceof Rounded share)) {
                return none;
            }
            bar.setValue((int) Math.round(share.value() * PERCENT));
            bar.setString(share.toString());
            bar.setEnabled(table.isEnabled());
            return bar;
        };
    }

    private TableCellRenderer planCells(TableCellRenderer plain) {
        return (table, value, selected, focused, row, column) -> {
            JLabel cell = (JLabel) plain.getTableCellRendererComponent(table, value, selected, focused, row, column);
            if (!selected) {
                cell.setBackground(grid.differsFrom(earlier, row, column) ? CHANGED : table.getBackground());
            }
            cell.setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.RIGHT);
            cell.setFont(table.getFont().deriveFont(grid.lines().get(row).isHeading() ? Font.BOLD : Font.PLAIN));
            return cell;
        };
    }
}

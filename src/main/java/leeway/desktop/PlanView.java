package leeway.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Font;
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
    private static final int MOST_COLUMNS_SQUEEZED = 4;

    /** In pixels, before scaling. */
    private static final int PLAN_WIDTH = 260;

    private static final int LABEL_WIDTH = 130;
    private static final int NUMBER_WIDTH = 70;
    private static final int SENTENCE_WIDTH = 430;

    private final JTable plan = Widgets.table("The plan");
    private final JTable limits = Widgets.table("Each goal and limit");
    private final JSplitPane panel =
            new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, Widgets.scrolled(plan, 0), Widgets.scrolled(limits, 0));
    private PlanGrid grid = new PlanGrid(List.of());

    PlanView() {
        plan.setTableHeader(null);
        plan.setDefaultRenderer(Object.class, planCells(plan.getDefaultRenderer(Object.class)));
        panel.setDividerLocation(UIScale.scale(PLAN_WIDTH));
    }

    Component panel() {
        return panel;
    }

    void show(Results results, @Nullable Plan found) {
        PlanGrid fresh = PlanGrid.of(results, found);
        grid = fresh;
        plan.setAutoResizeMode(
                fresh.width() <= MOST_COLUMNS_SQUEEZED ? JTable.AUTO_RESIZE_ALL_COLUMNS : JTable.AUTO_RESIZE_OFF);
        plan.setModel(new LazyTable(
                Collections.nCopies(fresh.width(), ""),
                fresh.lines().size(),
                (row, column) -> fresh.lines().get(row).text(column)));
        for (int column = 0; column < fresh.width(); column++) {
            Widgets.widen(plan, column, column == 0 ? LABEL_WIDTH : NUMBER_WIDTH);
        }
        showLimits(results, found);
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
        Widgets.widen(limits, 0, LABEL_WIDTH);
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
            cell.setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.RIGHT);
            cell.setFont(table.getFont().deriveFont(grid.lines().get(row).isHeading() ? Font.BOLD : Font.PLAIN));
            return cell;
        };
    }
}

package leeway.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** The window's parts. None reads the analyst's text as HTML. */
final class Widgets {
    static final int GAP = 10;
    static final Color ALERT = new Color(0x9C0006);

    private static final int SMALL_GAP = 3;

    private Widgets() {}

    static JTextArea text(String name, String content) {
        JTextArea area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(content);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        // Without a handler of its own, a dropped workbook reaches the frame.
        area.setDropTarget(null);
        area.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        area.getAccessibleContext().setAccessibleName(name);
        return area;
    }

    static JLabel label(String text) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    static JLabel heading(String text) {
        JLabel label = label(text);
        label.putClientProperty(FlatClientProperties.STYLE_CLASS, "h3");
        return label;
    }

    static JButton button(String text, char mnemonic, Runnable action) {
        JButton button = new JButton();
        button.putClientProperty("html.disable", true);
        button.setText(text);
        button.setMnemonic(mnemonic);
        button.addActionListener(event -> action.run());
        return button;
    }

    static JPanel row(int alignment, List<? extends Component> parts) {
        JPanel row = new JPanel(new FlowLayout(alignment, UIScale.scale(GAP / 2), 0));
        parts.forEach(row::add);
        return row;
    }

    /** The middle part takes the room that is left. */
    static JPanel stack(@Nullable Component top, Component middle, @Nullable Component bottom) {
        JPanel stack = new JPanel(new BorderLayout(0, UIScale.scale(GAP)));
        stack.add(middle, BorderLayout.CENTER);
        Optional.ofNullable(top).ifPresent(part -> stack.add(part, BorderLayout.NORTH));
        Optional.ofNullable(bottom).ifPresent(part -> stack.add(part, BorderLayout.SOUTH));
        return stack;
    }

    /** The same with less between the parts, for a screen that must fit a low window. */
    static JPanel tightStack(@Nullable Component top, Component middle, @Nullable Component bottom) {
        JPanel stack = stack(top, middle, bottom);
        ((BorderLayout) stack.getLayout()).setVgap(UIScale.scale(SMALL_GAP));
        return stack;
    }

    static JScrollPane scrolled(Component part, int height) {
        JScrollPane pane = new JScrollPane(part);
        pane.setPreferredSize(UIScale.scale(new Dimension(200, height)));
        return pane;
    }

    static JTable table(String name) {
        JTable table = new JTable();
        DefaultTableCellRenderer plain = new DefaultTableCellRenderer();
        plain.putClientProperty("html.disable", true);
        table.setDefaultRenderer(Object.class, (own, value, selected, focused, row, column) -> {
            plain.setEnabled(own.isEnabled());
            return plain.getTableCellRendererComponent(own, value, selected, focused, row, column);
        });
        table.setDefaultEditor(Object.class, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.getAccessibleContext().setAccessibleName(name);
        return table;
    }

    static void widen(JTable table, int column, int pixels) {
        table.getColumnModel().getColumn(column).setPreferredWidth(UIScale.scale(pixels));
    }

    /** With everything in it. */
    static void enable(Component part, boolean enabled) {
        part.setEnabled(enabled);
        if (part instanceof Container parent) {
            Arrays.stream(parent.getComponents()).forEach(child -> enable(child, enabled));
        }
    }

    /** Opens a workbook in the spreadsheet, or else says where it is. */
    static void launch(Component parent, Path file) {
        try {
            Desktop.getDesktop().open(file.toFile());
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException noProgram) {
            JOptionPane.showMessageDialog(
                    parent,
                    scrolled(text("Place", "No program here opens it. The workbook is " + file.toAbsolutePath()), 90));
        }
    }
}

package leeway.desktop;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The dialogs. Users' text goes only into text areas, which never read it as HTML. */
final class Dialogs {
    private Dialogs() {}

    static @Nullable String askPassword() {
        AtomicReference<@Nullable String> password = new AtomicReference<>();
        onScreen(() -> {
            JPasswordField field = new JPasswordField();
            if (JOptionPane.showConfirmDialog(
                            null,
                            new Object[] {"Password of the workbook:", field},
                            DoubleClick.TITLE,
                            JOptionPane.OK_CANCEL_OPTION)
                    == JOptionPane.OK_OPTION) {
                password.set(new String(field.getPassword()));
            }
        });
        return password.get();
    }

    static void tell(String headline, List<String> messages) {
        onScreen(() -> {
            JTextArea text = new JTextArea(
                    messages.stream().map(Words::oneLine).collect(Collectors.joining("\n\n")),
                    Math.min(16, 1 + 3 * messages.size()),
                    70);
            text.setEditable(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            JOptionPane.showMessageDialog(
                    null, new Object[] {headline, new JScrollPane(text)}, DoubleClick.TITLE, JOptionPane.PLAIN_MESSAGE);
        });
    }

    private static void onScreen(Runnable dialog) {
        try {
            SwingUtilities.invokeAndWait(dialog);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }
}

package leeway.desktop;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Opens the window. */
public final class Launcher {
    private Launcher() {}

    /** Returns when the analyst closes it. False, at once, if there is no desktop. */
    public static boolean open(List<String> files) {
        try {
            if (GraphicsEnvironment.isHeadless()
                    || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0) {
                return false;
            }
        } catch (AWTError | LinkageError noDesktop) {
            return false;
        }
        CountDownLatch closed = new CountDownLatch(1);
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            UIManager.put("Component.hideMnemonics", false);
            // Windows turns letters that it cannot pass on into question marks, which no path may hold.
            new MainWindow(new WindowMemory(Preferences.userRoot().node("leeway")), closed::countDown)
                    .open(files.stream()
                            .map(file -> Path.of(file.replace('?', '_')))
                            .toList());
        });
        try {
            closed.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }
}

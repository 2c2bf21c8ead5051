package leeway.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import leeway.testing.Sheets;
import leeway.workbook.template.BlocksTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window, and leaves a picture of each state in target/window. It needs a display, and -Dwindow. */
@EnabledIfSystemProperty(named = "window", matches = ".*")
class WindowTest {
    private static final int MOST_LOOKS = 600;

    /** 1,920 by 1,080 at 200%, less a task bar and a title bar. */
    private static final Dimension LOW_SCREEN = new Dimension(920, 460);

    private static final int LEAST_VISIBLE = 20;

    @Test
    void openEditSaveAndSeeTheNewAnswer(@TempDir Path folder) throws Exception {
        Preferences stored = Preferences.userRoot().node("leeway-test-" + UUID.randomUUID());
        FutureTask<MainWindow> opening = new FutureTask<>(() -> {
            FlatLightLaf.setup();
            return new MainWindow(new WindowMemory(stored), () -> {});
        });
        SwingUtilities.invokeLater(opening);
        MainWindow window = opening.get();
        await("Drop a workbook", "start");
        Path file = Files.write(folder.resolve("truck-fleet.xlsx"), SampleWorkbook.TRUCK_FLEET.content());
        window.open(List.of(file));
        await("Saved truck-fleet-solved.xlsx", "answer");
        Files.move(
                Sheets.fleet().set("G4", "1350").save(folder.resolve("draft")),
                file,
                StandardCopyOption.REPLACE_EXISTING);
        await("met to at least 57.6%", "edited");
        pressWithAlt(KeyEvent.VK_T);
        awaitFocusOn(JSlider.class);
        tap(KeyEvent.VK_END);
        await("Threshold 1: Cost", "slider");
        await("not in the solved copy", "slider");
        pressWithAlt(KeyEvent.VK_C);
        assertThat(Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                .asString()
                .startsWith("Variable\tValue\nx1\t12");
        window.show(new Screen.Outdated());
        await("What you see is from before", "outdated");
        Sheets.fleet().set("G4", "many").set("F3", "<html><b>x").save(file);
        await("Model!G4", "errors");
        window.open(List.of(Files.copy(Path.of("src/test/resources/solver-model.xlsx"), folder.resolve("old.xlsx"))));
        await("holds an Excel Solver model", "offer");
        Files.write(folder.resolve("blend.xlsx"), SampleWorkbook.BLEND.content());
        window.open(List.of(folder));
        await("3 of 3 workbooks done", "batch");
        showSamples(window, Files.createDirectory(folder.resolve("more")));
        SwingUtilities.invokeAndWait(frame()::dispose);
        SwingUtilities.invokeAndWait(() -> {});
        assertThat(stored.getInt("width", 0)).isPositive();
        stored.removeNode();
    }

    private static void showSamples(MainWindow window, Path folder) throws Exception {
        window.open(List.of(Files.write(folder.resolve("pallets.xlsx"), BlocksTemplate.workbook())));
        await("Saved pallets-solved.xlsx", "blocks");
        Rectangle usual = frame().getBounds();
        SwingUtilities.invokeAndWait(() -> frame().setSize(LOW_SCREEN));
        await("Saved pallets-solved.xlsx", "low");
        assertThat(parts(frame())
                        .filter(part -> part.isShowing() && (part instanceof JButton || part instanceof JTable)))
                .filteredOn(part -> !(part.getParent() instanceof JScrollBar))
                .hasSizeGreaterThan(10)
                .allMatch(part -> ((JComponent) part).getVisibleRect().height >= LEAST_VISIBLE);
        SwingUtilities.invokeAndWait(() -> frame().setBounds(usual));
        window.open(List.of(Files.write(folder.resolve("what-if.xlsx"), SampleWorkbook.WHAT_IF.content())));
        await("Saved what-if-solved.xlsx", "scenarios");
        pressWithAlt(KeyEvent.VK_U);
        awaitFocusOn(JTable.class);
        tap(KeyEvent.VK_DOWN);
        await("Threshold 0.5: Cost", "scenarios");
        tap(KeyEvent.VK_DOWN);
        await("Quiet year, Max-min", "scenarios");
        window.open(List.of(Sheets.model(Sheets.FLEET + "Yard|1|1|1|1|<=|80")
                .set("J1", "Owner")
                .save(folder.resolve("tight.xlsx"))));
        pressWithAlt(KeyEvent.VK_L);
        await("Saved tight-solved.xlsx", "no-plan");
        window.open(List.of(Sheets.model("Week|Demand").save(folder.resolve("own.xlsx"))));
        await("has no model yet", "no-model");
        pressWithAlt(KeyEvent.VK_M);
        await("has made the copy own-leeway.xlsx", "waiting");
    }

    /** A label passes the focus on only if it has got it before the key is let go. */
    private static void pressWithAlt(int key) throws Exception {
        Robot robot = new Robot();
        robot.setAutoWaitForIdle(true);
        robot.setAutoDelay(100);
        robot.keyPress(KeyEvent.VK_ALT);
        robot.keyPress(key);
        robot.keyRelease(key);
        robot.keyRelease(KeyEvent.VK_ALT);
    }

    /** Nothing waits while the key is down, or it would repeat. */
    private static void tap(int key) throws Exception {
        Robot robot = new Robot();
        robot.keyPress(key);
        robot.keyRelease(key);
        robot.waitForIdle();
    }

    private static void awaitFocusOn(Class<?> kind) throws Exception {
        Robot robot = new Robot();
        for (int look = 0; look < MOST_LOOKS && !kind.isInstance(frame().getFocusOwner()); look++) {
            robot.delay(100);
        }
        assertThat(frame().getFocusOwner()).isInstanceOf(kind);
    }

    private static Frame frame() {
        return Frame.getFrames()[0];
    }

    private static Stream<Component> parts(Component part) {
        return Stream.concat(
                Stream.of(part),
                part instanceof Container parent
                        ? Arrays.stream(parent.getComponents()).flatMap(WindowTest::parts)
                        : Stream.empty());
    }

    private static void await(String text, String picture) throws Exception {
        AtomicReference<String> shown = new AtomicReference<>("");
        Robot robot = new Robot();
        for (int look = 0; look < MOST_LOOKS && !shown.get().contains(text); look++) {
            robot.delay(100);
            SwingUtilities.invokeAndWait(
                    () -> shown.set(parts(frame()).map(WindowTest::textOf).collect(Collectors.joining(" "))));
        }
        assertThat(shown.get()).contains(text);
        robot.delay(500);
        ImageIO.write(
                robot.createScreenCapture(frame().getBounds()),
                "png",
                Files.createDirectories(Path.of("target", "window"))
                        .resolve(picture + ".png")
                        .toFile());
    }

    private static String textOf(Component part) {
        if (part instanceof JLabel label && label.isShowing()) {
            return label.getText();
        }
        return part instanceof JTextArea area ? area.getText() : "";
    }
}

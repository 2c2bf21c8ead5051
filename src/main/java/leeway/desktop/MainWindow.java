package leeway.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.WindowConstants;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The frame: the ways in at the top, the present screen in the middle, and the work in hand at the bottom. */
final class MainWindow implements Presenter.View {
    private static final String TITLE = "Leeway";
    private static final Dimension USUAL_SIZE = new Dimension(920, 640);

    private final JFrame frame = new JFrame(TITLE);
    private final JPanel middle = new JPanel(new BorderLayout());
    private final JLabel status = Widgets.label(" ");
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Presenter presenter = new Presenter(this, worker);
    private final AnswerPanel answer = new AnswerPanel(presenter);
    private final JButton stop = Widgets.button("Stop", 'S', presenter::stop);
    private final JLabel outdated = Widgets.label("Leeway is solving the workbook again. What you see is from before.");
    private final WindowMemory memory;
    private String resting = " ";

    MainWindow(WindowMemory memory, Runnable closed) {
        this.memory = memory;
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(status, BorderLayout.CENTER);
        bottom.add(stop, BorderLayout.EAST);
        stop.setEnabled(false);
        JPanel content = Widgets.tightStack(
                Widgets.tightStack(null, new Toolbar(frame, presenter, memory).panel(), outdated), middle, bottom);
        outdated.setForeground(Widgets.ALERT);
        int margin = UIScale.scale(Widgets.GAP);
        content.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
        frame.setContentPane(content);
        frame.setIconImage(Toolkit.getDefaultToolkit().getImage(MainWindow.class.getResource("/leeway/icon.png")));
        frame.setTransferHandler(dropping());
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        // A slow network folder must not hold up the painting.
        ScheduledExecutorService looker = Executors.newSingleThreadScheduledExecutor();
        Future<?> looking = looker.scheduleWithFixedDelay(
                presenter::look, SaveWatch.LOOK_MILLISECONDS, SaveWatch.LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                if (frame.getExtendedState() == JFrame.NORMAL) {
                    memory.leftAt(frame.getBounds());
                }
                looking.cancel(false);
                looker.shutdown();
                worker.shutdownNow();
                closed.run();
            }
        });
        display(new Screen.Start());
        frame.setBounds(memory.place(UIScale.scale(USUAL_SIZE), screens()));
        frame.setVisible(true);
    }

    /** Without their task bars, and with the main one first. */
    private static List<Rectangle> screens() {
        GraphicsEnvironment desktop = GraphicsEnvironment.getLocalGraphicsEnvironment();
        return Stream.concat(Stream.of(desktop.getDefaultScreenDevice()), Arrays.stream(desktop.getScreenDevices()))
                .map(screen -> usablePart(screen.getDefaultConfiguration()))
                .toList();
    }

    private static Rectangle usablePart(GraphicsConfiguration screen) {
        Rectangle all = screen.getBounds();
        Insets bars = Toolkit.getDefaultToolkit().getScreenInsets(screen);
        return new Rectangle(
                all.x + bars.left,
                all.y + bars.top,
                all.width - bars.left - bars.right,
                all.height - bars.top - bars.bottom);
    }

    void open(List<Path> files) {
        presenter.open(files);
    }

    private TransferHandler dropping() {
        return new TransferHandler() {
            private static final long serialVersionUID = 1;

            @Override
            public boolean canImport(TransferHandler.TransferSupport drop) {
                return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferHandler.TransferSupport drop) {
                try {
                    open(((List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                            .stream().map(file -> ((File) file).toPath()).toList());
                    return true;
                } catch (UnsupportedFlavorException | IOException notFiles) {
                    return false;
                }
            }
        };
    }

    @Override
    public void show(Screen screen) {
        SwingUtilities.invokeLater(() -> display(screen));
    }

    @Override
    public void busy(String step) {
        SwingUtilities.invokeLater(() -> {
            status.setText(step.isEmpty() ? resting : "Working: " + Words.oneLine(step));
            stop.setEnabled(!step.isEmpty());
        });
    }

    private void display(Screen screen) {
        outdated.setVisible(screen instanceof Screen.Outdated);
        if (screen instanceof Screen.Outdated) {
            Widgets.enable(middle, false);
        } else if (screen instanceof Screen.Answer solved) {
            put(solved.file(), answer.showing(solved));
            resting = solved.status() + " " + resting;
        } else if (screen instanceof Screen.Waiting waiting) {
            memory.opened(waiting.file());
            put(waiting.file(), Panels.waiting(waiting));
        } else if (screen instanceof Screen.Refused refused) {
            put(refused.file(), Panels.refused(refused));
        } else if (screen instanceof Screen.Locked locked) {
            put(locked.file(), Panels.locked(locked, presenter));
        } else if (screen instanceof Screen.Offer offer) {
            put(offer.file(), Panels.offer(offer, presenter));
        } else {
            put(null, screen instanceof Screen.Several batch ? Panels.several(batch) : Panels.start());
        }
        if (!stop.isEnabled()) {
            status.setText(resting);
        }
    }

    /** A panel that is there already stays, and keeps the keyboard's focus. */
    private void put(@Nullable Path file, JPanel panel) {
        frame.setTitle(file == null ? TITLE : file.getFileName() + " - " + TITLE);
        resting = file == null ? " " : "Leeway solves it again whenever you save.";
        if (!middle.isAncestorOf(panel)) {
            middle.removeAll();
            middle.add(panel);
            middle.revalidate();
            middle.repaint();
        }
    }
}

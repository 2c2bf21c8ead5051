package leeway.desktop;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.WindowConstants;
import leeway.words.Words;
import leeway.workbook.template.BlocksTemplate;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;
import org.jspecify.annotations.Nullable;

/** The frame: the ways in at the top, the present screen in the middle, and the work in hand at the bottom. */
final class MainWindow implements Presenter.View {
    private static final String TITLE = "Leeway";
    private static final int LOOK_MILLISECONDS = 250;

    private final JFrame frame = new JFrame(TITLE);
    private final JPanel middle = new JPanel(new BorderLayout());
    private final JLabel status = Widgets.label(" ");
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Presenter presenter = new Presenter(this, worker);
    private final AnswerPanel answer = new AnswerPanel(presenter);
    private final JButton stop = Widgets.button("Stop", 'S', presenter::stop);
    private String resting = " ";

    MainWindow(Runnable closed) {
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(status, BorderLayout.CENTER);
        bottom.add(stop, BorderLayout.EAST);
        stop.setEnabled(false);
        JPanel content = Widgets.stack(toolbar(), middle, bottom);
        int margin = UIScale.scale(Widgets.GAP);
        content.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
        frame.setContentPane(content);
        frame.setTransferHandler(dropping());
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        // A slow network folder must not hold up the painting.
        ScheduledExecutorService looker = Executors.newSingleThreadScheduledExecutor();
        Future<?> looking = looker.scheduleWithFixedDelay(
                presenter::look, LOOK_MILLISECONDS, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                looking.cancel(false);
                looker.shutdown();
                worker.shutdownNow();
                closed.run();
            }
        });
        display(new Screen.Start());
        frame.setSize(UIScale.scale(new Dimension(720, 620)));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    void open(List<Path> files) {
        presenter.open(files);
    }

    private JPanel toolbar() {
        Map<String, Runnable> templates = new LinkedHashMap<>();
        templates.put("With a column for each variable", () -> create("plan.xlsx", Template::blank, true));
        templates.put("For your own tables", () -> create("plan.xlsx", BlocksTemplate::workbook, false));
        Map<String, Runnable> samples = new LinkedHashMap<>();
        Arrays.stream(SampleWorkbook.values())
                .forEach(
                        sample -> samples.put(sample.title(), () -> create(sample.fileName(), sample::content, false)));
        return Widgets.row(
                FlowLayout.LEFT,
                List.of(
                        Widgets.button("Open", 'O', this::chooseFiles),
                        Widgets.button("Open a folder", 'F', this::chooseFolder),
                        menu("New from the template", 'N', templates),
                        menu("Open a sample", 'A', samples)));
    }

    private static JButton menu(String text, char mnemonic, Map<String, Runnable> choices) {
        JPopupMenu menu = new JPopupMenu();
        choices.forEach((title, action) -> menu.add(title).addActionListener(event -> action.run()));
        JButton button = Widgets.button(text, mnemonic, () -> {});
        button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
        return button;
    }

    private void chooseFiles() {
        FileDialog picker = new FileDialog(frame, "Choose the workbooks to solve", FileDialog.LOAD);
        picker.setMultipleMode(true);
        picker.setFilenameFilter((folder, name) -> FileFormat.of(Path.of(name)).isPresent());
        if (File.separatorChar == '\\') {
            // Windows ignores the filter, and takes a pattern instead.
            picker.setFile("*.xlsx;*.xlsm;*.xls");
        }
        picker.setVisible(true);
        open(Arrays.stream(picker.getFiles()).map(File::toPath).toList());
    }

    private void chooseFolder() {
        JFileChooser picker = new JFileChooser();
        picker.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (picker.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            open(List.of(picker.getSelectedFile().toPath()));
        }
    }

    private void create(String name, Supplier<byte[]> content, boolean blank) {
        FileDialog picker = new FileDialog(frame, "Save the new workbook as", FileDialog.SAVE);
        picker.setFile(name);
        picker.setVisible(true);
        for (File chosen : picker.getFiles()) {
            Path target = FileFormat.of(chosen.toPath()).equals(Optional.of(FileFormat.XLSX))
                    ? chosen.toPath()
                    : Path.of(chosen + FileFormat.XLSX.extension());
            if (presenter.create(target, content.get(), blank) && blank) {
                Widgets.launch(frame, target);
            }
        }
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
        if (screen instanceof Screen.Answer solved) {
            put(solved.file(), answer.showing(solved));
            resting = Optional.ofNullable(solved.output())
                            .map(file -> "Saved " + file.getFileName() + " at "
                                    + LocalTime.now(ZoneId.systemDefault()).withNano(0) + ". ")
                            .orElse("")
                    + resting;
        } else if (screen instanceof Screen.Waiting waiting) {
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

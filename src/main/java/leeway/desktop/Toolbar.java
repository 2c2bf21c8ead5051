package leeway.desktop;

import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import leeway.runtime.Installation;
import leeway.words.Words;
import leeway.workbook.template.BlocksTemplate;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;

/** The ways in: files, folders, recent workbooks, the templates and the samples. */
final class Toolbar {
    private final JFrame frame;
    private final Presenter presenter;
    private final WindowMemory memory;

    Toolbar(JFrame frame, Presenter presenter, WindowMemory memory) {
        this.frame = frame;
        this.presenter = presenter;
        this.memory = memory;
    }

    JPanel panel() {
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
                        menu("Recent", 'R', this::recent),
                        menu("New from the template", 'N', () -> templates),
                        menu("Open a sample", 'A', () -> samples)));
    }

    private Map<String, Runnable> recent() {
        Map<String, Runnable> files = new LinkedHashMap<>();
        for (Path file : memory.recent()) {
            files.put(
                    Words.oneLine(file.getFileName() + "  in " + file.getParent()),
                    () -> presenter.open(List.of(file)));
        }
        return files;
    }

    private static JButton menu(String text, char mnemonic, Supplier<Map<String, Runnable>> choices) {
        JButton button = Widgets.button(text, mnemonic, () -> {});
        button.addActionListener(event -> popUp(choices.get()).show(button, 0, button.getHeight()));
        return button;
    }

    private static JPopupMenu popUp(Map<String, Runnable> choices) {
        JPopupMenu menu = new JPopupMenu();
        choices.forEach((title, action) -> {
            JMenuItem item = menu.add("");
            item.putClientProperty("html.disable", true);
            item.setText(title);
            item.addActionListener(event -> action.run());
        });
        if (choices.isEmpty()) {
            menu.add("None yet").setEnabled(false);
        }
        return menu;
    }

    private void chooseFiles() {
        FileDialog picker = new FileDialog(frame, "Choose the workbooks to solve", FileDialog.LOAD);
        picker.setMultipleMode(true);
        picker.setFilenameFilter((folder, name) -> FileFormat.of(Path.of(name)).isPresent());
        if (Installation.isOnWindows()) {
            // Windows ignores the filter, and takes a pattern instead.
            picker.setFile("*.xlsx;*.xlsm;*.xls");
        }
        picker.setVisible(true);
        presenter.open(Arrays.stream(picker.getFiles()).map(File::toPath).toList());
    }

    private void chooseFolder() {
        JFileChooser picker = new JFileChooser();
        picker.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (picker.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            presenter.open(List.of(picker.getSelectedFile().toPath()));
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
            if (Files.exists(target)) {
                JOptionPane.showMessageDialog(
                        frame, "Leeway never puts a new workbook in the place of an old one. Choose another name.");
            } else if (presenter.create(target, content.get(), blank) && blank) {
                Widgets.launch(frame, target);
            }
        }
    }
}

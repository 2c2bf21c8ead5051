package leeway.desktop;

import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.FileDialog;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.UIManager;
import leeway.Options;
import leeway.batch.Batch;
import leeway.batch.Destination;
import leeway.batch.Digest;
import leeway.batch.Inputs;
import leeway.batch.Summary;
import leeway.result.WorkbookException;
import leeway.workbook.file.FileFormat;
import leeway.workbook.file.WorkbookFile;

/** Asks for workbooks, solves them, and opens the result. */
public final class DoubleClick {
    static final String TITLE = "Leeway";

    private DoubleClick() {}

    /** Returns when the analyst is done. False, at once, if there is no desktop. */
    public static boolean run() {
        List<String> chosen;
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return false;
            }
            chosen = choose();
        } catch (AWTError | LinkageError noDesktop) {
            return false;
        }
        if (!chosen.isEmpty()) {
            solve(chosen);
        }
        return true;
    }

    private static List<String> choose() {
        System.setProperty("swing.defaultlaf", UIManager.getSystemLookAndFeelClassName());
        FileDialog picker = new FileDialog((Frame) null, "Choose the workbooks for Leeway to solve", FileDialog.LOAD);
        picker.setMultipleMode(true);
        picker.setFilenameFilter((folder, name) -> FileFormat.of(Path.of(name)).isPresent());
        if (File.separatorChar == '\\') {
            // Windows ignores the filter, and takes a pattern instead.
            picker.setFile("*.xlsx;*.xlsm;*.xls");
        }
        picker.setVisible(true);
        return Arrays.stream(picker.getFiles()).map(File::getPath).toList();
    }

    private static void solve(List<String> chosen) {
        String password =
                chosen.stream().map(Path::of).anyMatch(WorkbookFile::isEncrypted) ? Dialogs.askPassword() : null;
        Inputs inputs = new Inputs(chosen, false, password);
        List<Inputs.Input> workbooks = inputs.list();
        ProgressWindow window = new ProgressWindow(workbooks.size(), Thread.currentThread()::interrupt);
        List<Digest> digests = new Batch(
                        password == null ? Options.DEFAULTS : Options.DEFAULTS.withPassword(password),
                        new Destination.Beside(),
                        null,
                        window)
                .run(workbooks, Runtime.getRuntime().availableProcessors());
        window.close();
        // A Cancel that came too late must not stop the summary or the dialog.
        Thread.interrupted();
        List<String> messages = new ArrayList<>(digests.stream()
                .flatMap(digest ->
                        digest.errors().stream().map(error -> digest.input().getFileName() + ": " + error))
                .toList());
        Optional<Path> result =
                digests.stream().map(Digest::output).filter(Objects::nonNull).findFirst();
        if (digests.size() > 1) {
            try {
                Path summary = Summary.usualPlace(inputs.folder(), messages::add);
                Summary.write(summary, digests);
                result = Optional.of(summary);
            } catch (WorkbookException refusal) {
                messages.addAll(refusal.errors());
            }
        }
        result.filter(file -> !open(file)).ifPresent(file -> messages.add("The results are in " + file));
        if (!messages.isEmpty()) {
            Dialogs.tell(Summary.tally(digests), messages);
        }
    }

    private static boolean open(Path file) {
        try {
            Desktop.getDesktop().open(file.toFile());
            return true;
        } catch (IOException | UnsupportedOperationException noProgram) {
            return false;
        }
    }
}

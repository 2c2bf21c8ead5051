package leeway.desktop;

import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import leeway.batch.WorkbookSummary;
import leeway.words.LikeWarnings;
import leeway.words.Words;

/** The screens that are made afresh each time. */
final class Panels {

    private Panels() {}

    static JPanel start() {
        JLabel drop = Widgets.heading("Drop a workbook or a folder here");
        drop.setHorizontalAlignment(SwingConstants.CENTER);
        drop.setBorder(BorderFactory.createDashedBorder(UIManager.getColor("Label.disabledForeground"), 2, 4, 3, true));
        return Widgets.stack(
                null, drop, Widgets.label("Leeway solves it, and solves it again whenever you save it in Excel."));
    }

    static JPanel waiting(Screen.Waiting waiting) {
        JTextArea message = Widgets.text("What is happening", waiting.message());
        return Widgets.stack(null, message, editing(message, waiting.file()));
    }

    static JPanel locked(Screen.Locked locked, Presenter presenter) {
        JPasswordField field = new JPasswordField(20);
        Runnable unlock = () -> presenter.unlock(new String(field.getPassword()));
        field.addActionListener(event -> unlock.run());
        JLabel label = Widgets.label("Password:");
        label.setDisplayedMnemonic('P');
        label.setLabelFor(field);
        return Widgets.stack(
                Widgets.heading(locked.message()),
                Widgets.row(FlowLayout.LEFT, List.of(label, field, Widgets.button("Unlock", 'U', unlock))),
                null);
    }

    static JPanel refused(Screen.Refused refused) {
        List<String> paragraphs = new ArrayList<>();
        for (int k = 0; k < refused.errors().size(); k++) {
            paragraphs.add((k + 1) + ". " + Words.oneLine(refused.errors().get(k)));
        }
        LikeWarnings.folded(refused.warnings())
                .forEach(warning -> paragraphs.add("Warning: " + Words.oneLine(warning)));
        JTextArea list = Widgets.text("Errors", String.join("\n\n", paragraphs));
        return Widgets.stack(
                Widgets.heading(Words.count(refused.errors().size(), "error")
                        + " to mend. Save the workbook, and Leeway tries again."),
                Widgets.scrolled(list, 200),
                editing(list, refused.file()));
    }

    private static JPanel editing(JTextArea parent, Path file) {
        return Widgets.row(
                FlowLayout.RIGHT, List.of(Widgets.button("Edit the model", 'E', () -> Widgets.launch(parent, file))));
    }

    static JPanel offer(Screen.Offer offer, Presenter presenter) {
        if (!offer.sheets().isEmpty()) {
            return solverOffer(offer, presenter);
        }
        return Widgets.stack(
                Widgets.heading("This workbook has no model yet."),
                Widgets.text(
                        "About adding a model",
                        "Leeway can make a copy with an empty Model sheet. There you point at your own tables: the cells to decide, the goal, and each limit. Your workbook stays as it is."),
                Widgets.row(FlowLayout.RIGHT, List.of(Widgets.button("Add a Model sheet", 'M', presenter::addModel))));
    }

    private static JPanel solverOffer(Screen.Offer offer, Presenter presenter) {
        JComboBox<String> sheets = new JComboBox<>(
                offer.sheets().stream().map(sheet -> "Sheet " + sheet).toArray(String[]::new));
        sheets.getAccessibleContext().setAccessibleName("The sheet to import");
        JButton importIt = Widgets.button(
                "Import it",
                'I',
                () -> presenter.importSolverModel(offer.sheets().get(sheets.getSelectedIndex())));
        return Widgets.stack(
                Widgets.heading("This workbook holds an Excel Solver model."),
                Widgets.text(
                        "About importing",
                        "Leeway can make a copy with one line for each of Solver's own. Type a Deviation beside any that may give a little. Your workbook stays as it is."),
                Widgets.row(FlowLayout.RIGHT, List.of(sheets, importIt)));
    }

    static JPanel several(Screen.Several batch) {
        List<String> paragraphs = new ArrayList<>();
        batch.done().forEach(workbook -> paragraphs.add(lineFor(workbook)));
        paragraphs.addAll(batch.warnings());
        JTextArea lines = Widgets.text("A line for each workbook", String.join("\n\n", paragraphs));

        Path summary = batch.summary();
        JButton open =
                Widgets.button("Open the summary", 'U', () -> Widgets.launch(lines, Objects.requireNonNull(summary)));
        open.setEnabled(summary != null);
        return Widgets.stack(
                Widgets.heading(batch.done().size() + " of " + Words.count(batch.total(), "workbook") + " done"),
                Widgets.scrolled(lines, 200),
                Widgets.row(FlowLayout.RIGHT, List.of(open)));
    }

    private static String lineFor(WorkbookSummary workbook) {
        String outcome = workbook.lines().isEmpty()
                ? "Not solved. " + workbook.errors().get(0)
                : workbook.lines().get(0).sentence();
        String line = workbook.input().getFileName() + ": " + Words.oneLine(outcome);
        if (workbook.warnings().isEmpty()) {
            return line;
        }
        return line + " It has "
                + Words.count(LikeWarnings.among(workbook.warnings()).size(), "warning") + ".";
    }
}

package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import leeway.model.Settings;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.workbook.cells.Book;
import leeway.workbook.cells.Findings;
import leeway.workbook.cells.OwnSheets;
import leeway.workbook.file.WorkbookFile;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.FormulaProblem;
import leeway.workbook.page.Page;
import leeway.workbook.read.ModelSheet;
import leeway.workbook.read.Setting;
import leeway.workbook.read.WorkbookReader;
import leeway.workbook.template.Draft;
import leeway.workbook.template.ModelPage;
import leeway.workbook.template.Template;
import leeway.workbook.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** Makes a copy of a workbook with its Solver model as a Leeway model sheet. */
public final class SolverImport {
    /**
     * The copy, not yet saved.
     *
     * @param warnings what was not carried over, and whatever would stop the new sheet from being solved
     */
    public record Imported(byte[] content, String sheet, int variables, int rows, List<String> warnings) {}

    private SolverImport() {}

    /** {@code sheet} is null unless the analyst has chosen one. */
    public static Imported from(WorkbookFile file, @Nullable String sheet) {
        Book book = file.open();
        Findings findings = new Findings();
        Calculator calculator = Calculator.of(book, new Findings());
        Draft draft;
        try {
            draft = new Translation(choose(calculator, sheet), calculator, findings).draft();
        } catch (FormulaProblem problem) {
            throw new WorkbookException(problem.text());
        }
        String name = OwnSheets.freeName(book, ModelSheet.USUAL_NAME);
        List<Page> pages = new ArrayList<>(List.of(new ModelPage(name, draft).fill()));
        if (book.findSheet(Setting.SHEET).isEmpty()) {
            pages.add(Template.settings(Settings.DEFAULTS));
        }
        if (!name.equals(ModelSheet.USUAL_NAME) && !ModelSheet.candidates(book).isEmpty()) {
            findings.warn("The workbook has another Leeway model too. To solve the new one, add --sheet "
                    + Words.quoted(name) + ".");
        }
        Book preview = WorkbookWriter.preview(file, pages);
        try {
            new WorkbookReader(preview, settings -> settings, findings).read(name);
        } catch (WorkbookException unsolvable) {
            unsolvable.errors().forEach(findings::warn);
        }
        return new Imported(
                WorkbookWriter.calculatedInto(file, pages, preview),
                name,
                draft.variables().size(),
                draft.lines().size(),
                findings.warnings());
    }

    private static SavedModel choose(Calculator calculator, @Nullable String sheet) {
        List<SavedModel> all = calculator.book().sheetNames().stream()
                .map(name -> new SavedModel(calculator, name))
                .filter(saved -> !saved.formula("adj").isEmpty())
                .toList();
        List<SavedModel> chosen = all.stream()
                .filter(saved -> sheet == null || saved.sheet().equals(ModelSheet.named(calculator.book(), sheet)))
                .toList();
        if (all.isEmpty()) {
            throw new WorkbookException(
                    "The workbook has no saved Solver model. Set one up under Data > Solver, close the dialog, and save.");
        } else if (chosen.size() != 1) {
            throw new WorkbookException((chosen.isEmpty()
                            ? "That sheet has no saved Solver model."
                            : "Several sheets have a saved Solver model.")
                    + " Use --sheet to choose "
                    + all.stream().map(saved -> Words.quoted(saved.sheet())).collect(Collectors.joining(" or ")) + ".");
        }
        return chosen.get(0);
    }
}

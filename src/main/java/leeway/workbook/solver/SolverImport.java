package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.formula.FormulaProblem;
import leeway.result.WorkbookException;
import leeway.sheet.Book;
import leeway.sheet.DefinedName;
import leeway.sheet.Findings;
import leeway.sheet.page.Page;
import leeway.words.Words;
import leeway.workbook.layout.ModelSheet;
import leeway.workbook.read.EngineCheck;
import leeway.workbook.read.WorkbookReader;
import leeway.workbook.template.CalculatedPages;
import leeway.workbook.template.Template;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** Makes a copy of a workbook with its Solver model as a Leeway model sheet. */
public final class SolverImport {
    /**
     * The copy, not yet saved.
     *
     * @param warnings what was not carried over, and whatever would stop the new sheet from being solved
     */
    public record Imported(
            byte[] content, String sheet, boolean inBlocks, int variables, long rows, List<String> warnings) {}

    /** The columns that are left for variables on a sheet. */
    private static final int MOST_COLUMNS = 16_000;

    private static final int MOST_XLS_COLUMNS = 240;
    private static final int MOST_ROWS = 60_000;

    /** An import leaves the cells between the names and the Relations blank. More of them make a sheet that nobody could read. */
    private static final long MOST_COEFFICIENT_CELLS = 250_000;

    private SolverImport() {}

    /** The sheets with a saved Solver model; none if the workbook has a model of Leeway's. */
    public static List<String> sheetsToOffer(Book book) {
        List<String> sheets = book.names()
                .filter(name -> SavedModel.holdsVariables(name.name()))
                .map(DefinedName::sheet)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return sheets.isEmpty() || ModelSheet.candidates(book).isEmpty() ? sheets : List.of();
    }

    /** {@code sheet} is null unless the analyst has chosen one. A model that is too large for columns is written in blocks. */
    public static Imported from(WorkbookFile file, @Nullable String sheet, boolean blocks, EngineCheck engineCheck) {
        Book book = file.open();
        Findings findings = new Findings();
        Calculator calculator = Calculator.of(book, new Findings());
        String name = ModelSheet.freeName(book);
        List<Page> pages = new ArrayList<>();
        SolverModel model;
        boolean inBlocks;
        try {
            model = new SolverModel(choose(calculator, sheet), calculator, findings);
            inBlocks = blocks
                    || model.variables().size() > (file.format() == FileFormat.XLS ? MOST_XLS_COLUMNS : MOST_COLUMNS)
                    || model.rowCount() > MOST_ROWS
                    || model.variables().size() * model.rowCount() > MOST_COEFFICIENT_CELLS;
            pages.add(
                    inBlocks
                            ? new BlockTranslation(model, findings).page(name, file.format())
                            : new MatrixTranslation(model).page(name));
        } catch (FormulaProblem problem) {
            throw new WorkbookException(problem.text());
        }
        Template.settingsFor(book).ifPresent(pages::add);
        ModelSheet.warningOfRival(book, name).ifPresent(findings::warn);
        Book preview = WorkbookWriter.preview(file, pages);
        long rows = model.rowCount();
        try {
            rows = new WorkbookReader(preview, settings -> settings, engineCheck, findings)
                    .read(name)
                    .base()
                    .model()
                    .rows()
                    .size();
        } catch (WorkbookException unsolvable) {
            unsolvable.errors().forEach(findings::warn);
        }
        return new Imported(
                CalculatedPages.into(file, pages, preview),
                name,
                inBlocks,
                model.variables().size(),
                rows,
                findings.warnings());
    }

    private static SavedModel choose(Calculator calculator, @Nullable String sheet) {
        List<SavedModel> all = calculator.book().sheetNames().stream()
                .map(name -> new SavedModel(calculator, name))
                .filter(saved -> !saved.variableBlocks().isEmpty())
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

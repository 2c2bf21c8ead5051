package leeway.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.formula.Dependents;
import leeway.formula.FormulaProblem;
import leeway.model.Settings;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.WorkbookException;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Calculation;
import leeway.sheet.Findings;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.Words;
import leeway.workbook.read.EngineCheck;
import leeway.workbook.read.Reading;
import leeway.workbook.read.WorkbookReader;
import leeway.workbook.report.Report;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.Stamp;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** A workbook that has been read without errors, and can be given its results. */
public final class ModelWorkbook {
    private final WorkbookFile file;
    private final Book book;
    private final Findings findings = new Findings();
    private final Reading reading;

    /** Throws {@link WorkbookException} with all of the workbook's errors. {@code sheet} is null to find the model. */
    public ModelWorkbook(
            WorkbookFile file, @Nullable String sheet, UnaryOperator<Settings> overrides, EngineCheck engineCheck) {
        this.file = file;
        book = file.open();
        reading = new WorkbookReader(book, overrides, engineCheck, findings).read(sheet);
        SaveHazards.check(book, findings);
        if (findings.errorCount() > 0) {
            throw findings.refusal();
        }
        if (file.format() == FileFormat.XLS) {
            warn("An .xls workbook gets no charts. To have them, save it as .xlsx first.");
        }
    }

    public Reading reading() {
        return reading;
    }

    public List<String> warnings() {
        return findings.warnings();
    }

    public void warn(String warning) {
        findings.warn(warning);
    }

    /** The solved workbook. If {@code shown} is given, it goes into the variables' own cells. */
    public byte[] solved(List<Results> cases, @Nullable Plan shown) {
        CellEdits edits = shown == null ? CellEdits.NONE : editsFor(shown);
        warnOfOpenFormulas(edits.leftOpen());
        List<Page> pages = Report.pages(book, reading, cases, warnings());
        cutToFit(pages);
        return WorkbookWriter.into(file, pages, edits);
    }

    private void warnOfOpenFormulas(List<Address> cells) {
        if (cells.isEmpty()) {
            return;
        }
        // An .xls file has no way to leave a formula's value out.
        String shown = file.format() == FileFormat.XLS ? "the old value shows" : "no value shows";
        warn("Leeway cannot work out " + Words.list(cells, "and") + " for the new plan, so " + shown
                + " there until Excel calculates the workbook.");
    }

    /** The first page is cut last, because it tells of the others. */
    private void cutToFit(List<Page> pages) {
        Calculation limits = book.calculation();
        String mend = file.format() == FileFormat.XLS
                ? "Save the workbook as .xlsx to have it all."
                : "Ask for fewer runs at a time, or use --json.";
        for (int k = pages.size() - 1; k >= 0; k--) {
            Page page = pages.get(k);
            if (!page.fits(limits.rows(), limits.columns())) {
                String warning = "The sheet " + Words.quoted(page.name())
                        + " is cut short, because a sheet has room for only " + Words.count(limits.rows(), "row")
                        + " and " + Words.count(limits.columns(), "column") + ". " + mend;
                warn(warning);
                pages.get(0).paragraph(warning, Look.ALERT);
                page.cut(limits.rows(), limits.columns(), warning);
            }
        }
    }

    /** The plan, and what it makes of every formula that depends on it. */
    private CellEdits editsFor(Plan plan) {
        List<Address> homes = reading.base().variableCells();
        Calculator calculator = Calculator.of(book, new Findings())
                .withVariables(
                        homes,
                        plan.values().stream().mapToDouble(Double::doubleValue).toArray(),
                        true);
        List<Address> dependents = Dependents.of(calculator, homes).stream()
                .filter(cell -> mayVary(calculator, cell))
                .toList();
        return new CellEdits(
                homes.stream().collect(Collectors.toMap(cell -> cell, calculator::read)),
                dependents.stream().collect(Collectors.toMap(cell -> cell, calculator::readOrBlank)));
    }

    private static boolean mayVary(Calculator calculator, Address cell) {
        try {
            return calculator.varies(cell);
        } catch (FormulaProblem unknown) {
            return true;
        }
    }

    /** Whether a file is a workbook with Leeway's results in it, whoever saved it last. */
    public static boolean holdsResults(Path path, @Nullable String password) {
        try {
            return Stamp.isOn(path, password)
                    || OwnSheets.find(WorkbookFile.read(path, password).open(), Report.RESULTS)
                            .isPresent();
        } catch (WorkbookException unreadable) {
            return false;
        }
    }
}

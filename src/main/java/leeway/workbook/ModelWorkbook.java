package leeway.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Plan;
import leeway.result.WorkbookException;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Calculation;
import leeway.sheet.Findings;
import leeway.sheet.page.Page;
import leeway.words.Words;
import leeway.workbook.links.Links;
import leeway.workbook.read.EngineCheck;
import leeway.workbook.read.Reading;
import leeway.workbook.read.WorkbookReader;
import leeway.workbook.report.Answers;
import leeway.workbook.report.FiguresPage;
import leeway.workbook.report.Report;
import leeway.workbook.report.ResultSheet;
import leeway.workbook.report.Warnings;
import leeway.workbook.report.WrittenPlan;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.Stamp;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.WorkbookWriter;
import org.jspecify.annotations.Nullable;

/** A workbook that has been read without errors, and can be given its results. */
public final class ModelWorkbook {
    /** A solved workbook that is not yet saved, and every warning that it shows. */
    public record Solved(byte[] content, List<String> warnings) {}

    private final WorkbookFile file;
    private final Book book;
    private final Findings findings = new Findings();
    private final Reading reading;
    private final @Nullable WrittenPlan earlier;

    /** Throws {@link WorkbookException} with all of the workbook's errors. {@code sheet} is null to find the model. */
    public ModelWorkbook(
            WorkbookFile file,
            Book book,
            @Nullable String sheet,
            UnaryOperator<Settings> overrides,
            EngineCheck engineCheck) {
        this.file = file;
        this.book = book;
        reading = new WorkbookReader(book, overrides, engineCheck, findings).read(sheet);
        SaveHazards.check(book, findings);
        if (findings.errorCount() > 0) {
            throw findings.refusal();
        }
        earlier = WrittenPlan.in(book, reading.base().model()).orElse(null);
        for (String name : FiguresPage.namesTaken(book)) {
            warn("The name " + name
                    + " is your own, so Leeway does not point it at the results. Rename yours to have Leeway's.");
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

    /** Why no plan can go into the variables' own cells, and the mend, to follow "because". */
    public Optional<String> obstacleToPlan() {
        List<Address> cells = reading.base().variableCells();
        if (cells.isEmpty()) {
            return Optional.of(
                    "the sheet " + Words.quoted(reading.sheet()) + " has no Value row. Add a row called Value.");
        }
        return SaveHazards.obstacleToPlan(book, cells);
    }

    /** The model as the search is to have it. */
    public Model toSearch(Model model) {
        return earlier == null ? model : earlier.undoneIn(model);
    }

    /** {@code aboutAnswers} are warnings that hold for these answers alone. */
    public Solved solved(Answers answers, List<String> aboutAnswers) {
        Set<String> warnings = new LinkedHashSet<>(warnings());
        warnings.addAll(aboutAnswers);
        Plan written = answers.written() == null ? null : answers.written().plan();
        CellEdits edits = written == null
                ? CellEdits.NONE
                : Recalculation.ofPlan(book, reading.base().variableCells(), written);
        Links links = new Links(file, book);
        int told = warnings.size();
        List<String> aboutLinks = new ArrayList<>();
        List<Page> pages = pages(answers, warnings, aboutLinks);
        edits = edits.andRelinks(links.follow(pages, aboutLinks::add));
        edits = Recalculation.ofLinks(file, book, pages, edits, links.cells());
        warnings.addAll(aboutLinks);
        warnOfOpenFormulas(edits.leftOpen(), warnings);
        if (warnings.size() > told) {
            pages = pages(answers, warnings, aboutLinks);
        }
        return new Solved(WorkbookWriter.into(file, pages, edits), List.copyOf(warnings));
    }

    /** A page that is too large for its sheet is cut, and that adds to the warnings. */
    private List<Page> pages(Answers answers, Set<String> warnings, List<String> aboutLinks) {
        List<Page> pages =
                Report.pages(book, reading, answers, earlier != null, new Warnings(List.copyOf(warnings), aboutLinks));
        Calculation limits = book.calculation();
        String mend = file.format() == FileFormat.XLS
                ? "Save the workbook as .xlsx to have it all."
                : "Ask for fewer runs at a time, or use --json.";
        for (Page page : pages) {
            if (!page.fits(limits.rows(), limits.columns())) {
                String warning = "The sheet " + Words.quoted(page.name())
                        + " is cut short, because a sheet has room for only " + Words.count(limits.rows(), "row")
                        + " and " + Words.count(limits.columns(), "column") + ". " + mend;
                warnings.add(warning);
                page.cut(limits.rows(), limits.columns(), warning);
            }
        }
        return pages;
    }

    private void warnOfOpenFormulas(List<Address> cells, Set<String> warnings) {
        if (cells.isEmpty()) {
            return;
        }
        // An .xls file has no way to leave a formula's value out.
        String shown = file.format() == FileFormat.XLS ? "the old value shows" : "no value shows";
        warnings.add("Leeway cannot work out " + Words.list(cells, "and") + " afresh, so " + shown
                + " there until Excel calculates the workbook.");
    }

    /** Whether a file is a workbook with Leeway's results in it, whoever saved it last. */
    public static boolean holdsResults(Path path, @Nullable String password) {
        try {
            return Stamp.isOn(path, password)
                    || ResultSheet.RESULTS
                            .in(WorkbookFile.read(path, password).open())
                            .isPresent();
        } catch (WorkbookException unreadable) {
            return false;
        }
    }
}

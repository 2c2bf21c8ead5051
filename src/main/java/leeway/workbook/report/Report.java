package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import leeway.result.OwnPlan;
import leeway.result.Results;
import leeway.sheet.Book;
import leeway.sheet.page.Page;
import leeway.words.OwnPlanWords;
import leeway.words.Words;
import leeway.workbook.read.Reading;
import leeway.workbook.report.table.NamedPlan;

/** All of a solved workbook's result sheets. */
public final class Report {
    /** More scenarios than this leave the swept ones to their own sheet. */
    private static final int MOST_COMPARED = 100;

    private Report() {}

    /** The first page is where the workbook opens. {@code cellsHoldOurs} if the variables' cells hold a plan that Leeway wrote. */
    public static List<Page> pages(
            Book book, Reading reading, Answers answers, boolean cellsHoldOurs, Warnings warnings) {
        Results base = answers.base();
        OwnPlan inCells = base.ownPlan();
        OwnPlan own = inCells != null && !cellsHoldOurs && OwnPlanWords.isSomebodysPlan(inCells) ? inCells : null;
        LinkedPages sheets = new LinkedPages(
                ResultSheet.RESULTS.startToHandOn(book, reading.title()),
                MembershipsPage.fill(ResultSheet.MEMBERSHIPS.start(book), base, own),
                ResultSheet.SENSITIVITY.start(book),
                TradeOffPage.fill(ResultSheet.TRADE_OFF.start(book), base),
                ResultSheet.FIGURES.start(book),
                ResultSheet.LARGE.start(book));
        int emptyRows = sheets.large().nextRow();
        SensitivityPage.fill(sheets.sensitivity(), base);
        new FiguresPage(sheets.figures(), book, answers)
                .fill(own, cellsHoldOurs && answers.written() == null ? inCells : null);
        Page convergence = ConvergencePage.fill(ResultSheet.CONVERGENCE.start(book), answers);
        List<Page> pages = new ArrayList<>(List.of(
                sheets.results(),
                sheets.memberships(),
                convergence,
                sheets.tradeOff(),
                sheets.sensitivity(),
                sheets.figures()));
        List<String> remarks = addScenarios(book, reading, answers.cases(), pages);
        if (cellsHoldOurs && answers.written() == null) {
            remarks.add(0, "Your own cells still hold the plan of an earlier solve.");
        }
        QuestionPages questions = new QuestionPages(book, reading.base(), base, answers.featured());
        pages.addAll(questions.pages());
        ChancesPage chances =
                new ChancesPage(ResultSheet.CHANCES.start(book), base, NamedPlan.all(answers.shownRuns(), own));
        chances.fill(answers.featured());
        if (!chances.isEmpty() || ResultSheet.CHANCES.in(book).isPresent()) {
            pages.add(chances.page());
        }
        new ResultsPage(sheets, answers, own, questions, chances).fill(remarks, warnings);
        if (sheets.large().nextRow() > emptyRows || ResultSheet.LARGE.in(book).isPresent()) {
            pages.add(sheets.large());
        }
        return pages;
    }

    /** Returns a sentence for each sheet that shows any. */
    private static List<String> addScenarios(Book book, Reading reading, List<Results> cases, List<Page> pages) {
        List<SweepsPage.Point> swept = new ArrayList<>();
        List<Results> compared = new ArrayList<>();
        for (int k = 0; k < cases.size(); k++) {
            Reading.Swept point = reading.cases().get(k).swept();
            if (point != null) {
                swept.add(new SweepsPage.Point(point, cases.get(k)));
            }
            if (point == null || cases.size() <= MOST_COMPARED) {
                compared.add(cases.get(k));
            }
        }
        // A sheet from an earlier solve is emptied and not removed, in case the user's formulas refer to it.
        if (compared.size() > 1 || ResultSheet.COMPARISON.in(book).isPresent()) {
            pages.add(new ComparisonPage(ResultSheet.COMPARISON.start(book), compared).fill());
        }
        if (!swept.isEmpty() || ResultSheet.SWEEPS.in(book).isPresent()) {
            pages.add(SweepsPage.fill(ResultSheet.SWEEPS.start(book), swept));
        }
        List<String> sentences = new ArrayList<>();
        if (compared.size() > 1) {
            sentences.add("The Comparison sheet shows " + Words.count(compared.size() - 1, "scenario") + ".");
        }
        if (!swept.isEmpty()) {
            sentences.add("The sweeps are on the Sweeps sheet.");
        }
        return sentences;
    }
}

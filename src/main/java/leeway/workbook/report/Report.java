package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.Book;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.workbook.read.Reading;

/** All of a solved workbook's result sheets. */
public final class Report {
    public static final String RESULTS = "Results";

    static final String OWN_PLAN = "Your plan";

    private static final String COMPARISON = "Comparison";
    private static final String SWEEPS = "Sweeps";
    private static final String DETAILS = "Large tables";

    /** More scenarios than this leave the swept ones to their own sheet. */
    private static final int MOST_COMPARED = 100;

    private Report() {}

    /** {@code cases} are the unchanged model and then the scenarios. The first page is where the workbook opens. */
    public static List<Page> pages(Book book, Reading reading, List<Results> cases, List<String> warnings) {
        Results base = cases.get(0);
        Page details = titled(book, DETAILS, "What is too large for the Results sheet");
        int emptyRows = details.nextRow();
        List<SweepsPage.Point> swept = IntStream.range(0, cases.size())
                .boxed()
                .flatMap(k -> Stream.ofNullable(reading.cases().get(k).swept())
                        .map(point -> new SweepsPage.Point(point, cases.get(k))))
                .toList();
        List<Results> compared = IntStream.range(0, cases.size())
                .filter(k ->
                        cases.size() <= MOST_COMPARED || reading.cases().get(k).swept() == null)
                .mapToObj(cases::get)
                .toList();
        List<Page> pages = new ArrayList<>(List.of(
                new ResultsPage(titled(book, RESULTS, RESULTS), details, base).fill(compared.size() - 1, warnings),
                MembershipsPage.fill(titled(book, "Memberships", "How well each row is met"), base),
                ConvergencePage.fill(titled(book, "Convergence", "How the search converged"), base),
                TradeOffPage.fill(titled(book, "Trade-off", "What strictness costs"), base)));
        // A comparison from an earlier solve is emptied and not removed, in case the user's formulas refer to it.
        if (compared.size() > 1 || OwnSheets.find(book, COMPARISON).isPresent()) {
            pages.add(new ComparisonPage(titled(book, COMPARISON, "The scenarios side by side"), compared).fill());
        }
        if (!swept.isEmpty() || OwnSheets.find(book, SWEEPS).isPresent()) {
            pages.add(SweepsPage.fill(titled(book, SWEEPS, "What the sweeps came to"), swept));
        }
        if (details.nextRow() > emptyRows || OwnSheets.find(book, DETAILS).isPresent()) {
            pages.add(details);
        }
        return pages;
    }

    private static Page titled(Book book, String usualName, String title) {
        Page page = new Page(OwnSheets.nameFor(book, usualName));
        page.paragraph(title, Look.TITLE);
        page.paragraph(OwnSheets.mark(), Look.NOTE);
        return page;
    }

    /** The first objective's name, or the empty text. */
    static String objective(Results results) {
        return results.model().firstObjective().stream()
                .mapToObj(i -> results.model().rows().get(i).name())
                .findFirst()
                .orElse("");
    }

    static Entry status(Run run) {
        return Entry.text(run.status().toString()).right().as(run.plan() == null ? Look.ALERT : Look.BODY);
    }

    /** A row of a side-by-side table: a label, and an entry for each item. */
    static <T> List<Entry> across(String label, List<T> items, Function<T, Entry> entry) {
        return Stream.concat(Stream.of(Entry.text(label)), items.stream().map(entry))
                .toList();
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import leeway.model.Settings;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.Book;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.RunWords;
import leeway.workbook.read.Reading;

/** The sheet of each question that was asked, and its one line on the first page. */
final class QuestionPages {
    private record Answered(Page page, String line) {}

    private final Book book;
    private final String title;
    private final List<Page> pages = new ArrayList<>();
    private final List<Answered> answered = new ArrayList<>();

    QuestionPages(Book book, Reading.Case asked, Results results, Run featured) {
        this.book = book;
        // In the window, another run may have been kept since the questions were asked.
        Run run = results.runAskedOf().orElse(featured);
        title = RunWords.areAlike(run, featured) ? "Beyond this plan" : "Beyond the plan of " + RunWords.label(run);
        Settings settings = results.settings();
        boolean hasPlan = run.plan() != null;
        add(
                ResultSheet.CHANGES,
                featured.plan() != null && asked.display().isReplanning(),
                page -> ChangesPage.fill(page, asked.model().variables(), featured));
        add(
                ResultSheet.ALTERNATIVES,
                hasPlan && settings.alternatives() > 0,
                page -> AlternativesPage.fill(page, results, run));
        add(ResultSheet.WHY_NOT, hasPlan && settings.whyNot(), page -> WhyNotPage.fill(page, results, run));
        add(
                ResultSheet.FRONT,
                hasPlan && settings.front() > 0 && results.model().objectives().size() > 1,
                page -> FrontPage.fill(page, results, featured));
    }

    /** A sheet from an earlier solve is emptied and not removed, in case the user's formulas refer to it. */
    private void add(ResultSheet sheet, boolean isAsked, Function<Page, String> filling) {
        Page page = sheet.start(book);
        if (isAsked) {
            answered.add(new Answered(page, filling.apply(page)));
            pages.add(page);
        } else if (sheet.in(book).isPresent()) {
            page.paragraph("The last solve has nothing to show here.", Look.TEXT);
            pages.add(page);
        }
    }

    List<Page> pages() {
        return pages;
    }

    void addLines(Page first) {
        if (!answered.isEmpty()) {
            first.section(title);
            answered.forEach(one -> first.linkTo(one.page(), 0, one.line()));
        }
    }
}

package leeway.workbook.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import leeway.result.Advice;
import leeway.result.Conflict;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.words.PriceWords;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.page.Entry;
import leeway.workbook.page.Look;
import leeway.workbook.page.Page;
import org.jspecify.annotations.Nullable;

/** The part of the Results sheet that says what to do next about one run. */
final class AdviceSection {
    private AdviceSection() {}

    /** A long list of prices goes on in {@code details}. */
    static void add(Page page, Page details, Results results, Run run) {
        if (run.advice() instanceof Advice.Improve improve) {
            String title = RunWords.label(run) + ": what loosening a row would buy";
            page.section(title);
            PriceWords.steps(results, run).forEach(step -> page.paragraph(step, Look.TEXT));
            boolean large = improve.prices().size() > PlanTables.MOST_ROWS;
            if (large) {
                details.section(title);
                page.paragraph(
                        "All " + Words.count(improve.prices().size(), "price") + " are on the sheet "
                                + Words.quoted(details.name()) + ", from row " + details.nextRow() + ".",
                        Look.TEXT);
            }
            prices(large ? details : page, improve, RunWords.gain(results, run), run.threshold() == null);
        } else if (run.advice() instanceof Advice.Mend mend) {
            mend(page, RunWords.label(run), mend);
        } else if (run.advice() instanceof Advice.Limit limit
                && !limit.runaway().isEmpty()) {
            page.section(RunWords.label(run) + ": the variables that run away");
            limit.runaway().forEach(variable -> page.paragraph(variable, Look.TEXT));
        }
    }

    private static void prices(Page page, Advice.Improve improve, String gain, boolean share) {
        if (improve.prices().isEmpty()) {
            page.paragraph(
                    improve.whyNoPrices() == null
                            ? "No row holds this run back by itself."
                            : "There are no prices, because " + improve.whyNoPrices() + ".",
                    Look.TEXT);
            return;
        }
        page.paragraph(
                "The change in " + gain
                        + " when one number rises by 1 and the rest stay. The same rows bind within the range beside it.",
                Look.NOTE);
        page.header(
                1,
                List.of(
                        "Row",
                        "Per unit of Bound",
                        "Bound from",
                        "Bound to",
                        "Per unit of Deviation",
                        "Deviation from",
                        "Deviation to"));
        for (Price price : improve.prices()) {
            page.add(
                    Entry.text(price.row()),
                    rate(price.perBound(), share),
                    end(price.boundRange(), Price.Range::from),
                    end(price.boundRange(), Price.Range::to),
                    rate(price.perDeviation(), share),
                    end(price.deviationRange(), Price.Range::from),
                    end(price.deviationRange(), Price.Range::to));
        }
    }

    static Entry rate(double rate, boolean share) {
        int decimals = rate == 0 ? 0 : (int) Math.max(1, Math.min(14, -Math.floor(Math.log10(Math.abs(rate)))));
        return (share ? Entry.number(rate, "0." + "0".repeat(Math.max(1, decimals)) + "%") : Entry.number(rate))
                .as(Look.STRONG);
    }

    static Entry end(Price.@Nullable Range range, ToDoubleFunction<Price.Range> end) {
        if (range == null) {
            return Entry.text("small changes").right();
        }
        return Double.isFinite(end.applyAsDouble(range))
                ? Entry.number(end.applyAsDouble(range))
                : Entry.text("no limit").right();
    }

    private static void mend(Page page, String label, Advice.Mend mend) {
        Conflict conflict = mend.conflict();
        if (conflict != null) {
            page.section(label + ": what cannot hold together");
            page.paragraph(
                    conflict.smallest()
                            ? "Drop any one of these, and the rest of them can hold."
                            : "Time ran out before this list could be cut down further.",
                    Look.NOTE);
            RunWords.members(conflict).forEach(member -> page.paragraph(member, Look.TEXT));
        }
        if (!mend.changes().isEmpty()) {
            page.section(label + ": the least change found that gives a plan");
            page.paragraph(
                    "Change every row here, by its Bound or else by its Deviation. When you round a number, round it the loose way.",
                    Look.NOTE);
            page.header(1, List.of("Row", "Bound now", "New Bound", "Or new Deviation"));
            mend.changes()
                    .forEach(change -> page.add(
                            Entry.text(change.row()),
                            Entry.number(change.bound()),
                            Entry.number(change.newBound()),
                            Entry.number(change.newDeviation())));
        }
    }
}

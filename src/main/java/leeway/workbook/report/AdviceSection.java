package leeway.workbook.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import leeway.result.Advice;
import leeway.result.Conflict;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.TypedNumber;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.PriceWords;
import leeway.words.RunWords;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** The part of the Results sheet that says what to do next about one run. */
final class AdviceSection {
    /** As many as a number format may have. */
    private static final int MOST_DECIMALS = 30;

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
        boolean anyPercent = improve.prices().stream().anyMatch(price -> price.percentOf() != null);
        page.paragraph(
                "The change in " + gain + " when one cell rises by 1, with all that follows from that cell. "
                        + (anyPercent ? "A Deviation that is a percentage rises by one point. " : "")
                        + "The same rows bind within the range beside it.",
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
            List<Entry> line = new ArrayList<>(List.of(
                    Entry.text(price.row()),
                    rate(price.perBound(), share),
                    end(price.boundRange(), Price.Range::from),
                    end(price.boundRange(), Price.Range::to)));
            line.addAll(deviation(price, share));
            page.add(line.toArray(Entry[]::new));
        }
    }

    private static List<Entry> deviation(Price price, boolean share) {
        if (Double.isNaN(price.perDeviation())) {
            return List.of(Entry.blank(), Entry.blank(), Entry.blank());
        }
        Price.Range range = price.deviationRange();
        Double whole = price.percentOf();
        if (whole == null) {
            return List.of(
                    rate(price.perDeviation(), share), end(range, Price.Range::from), end(range, Price.Range::to));
        }
        return List.of(
                rate(price.perDeviation() * whole / 100, share),
                percentEnd(range, Price.Range::from, whole),
                percentEnd(range, Price.Range::to, whole));
    }

    private static Entry percentEnd(Price.@Nullable Range range, ToDoubleFunction<Price.Range> end, double whole) {
        if (range == null || Double.isInfinite(end.applyAsDouble(range))) {
            return end(range, end);
        }
        return Entry.number(end.applyAsDouble(range) / whole, "0.0%");
    }

    /** Every digit shows, because a number that is rounded the wrong way gives no plan. */
    private static Entry toType(@Nullable TypedNumber number) {
        if (number == null) {
            return Entry.blank();
        }
        int scale = BigDecimal.valueOf(number.value()).stripTrailingZeros().scale();
        int decimals = Math.min(MOST_DECIMALS, number.percent() ? scale - 2 : scale);
        String format = decimals > 0 ? "#,##0." + "0".repeat(decimals) : "#,##0";
        return Entry.number(number.value(), number.percent() ? format + "%" : format);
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
                            : "A shorter list may exist. Leeway could not rule that out.",
                    Look.NOTE);
            RunWords.members(conflict).forEach(member -> page.paragraph(member, Look.TEXT));
        }
        if (!mend.changes().isEmpty()) {
            page.section(label + ": the least change found that gives a plan");
            page.paragraph(
                    "Type every new Bound, with all of its digits. Or type each new Deviation that is given, and the new Bound of the other rows. In a cell such as 100 ± 20, 90..110 or 5; 20, change only the number that is in the way.",
                    Look.NOTE);
            page.header(1, List.of("Row", "Bound now", "New Bound", "Or new Deviation"));
            mend.changes()
                    .forEach(change -> page.add(
                            Entry.text(change.row()),
                            change.typedBound().percent()
                                    ? Entry.number(change.bound(), "0.0%")
                                    : Entry.number(change.bound()),
                            toType(change.typedBound()),
                            toType(change.typedDeviation())));
        }
    }
}

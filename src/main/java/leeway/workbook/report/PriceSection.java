package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.PriceWords;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** What each Bound and Deviation is worth to one run. */
final class PriceSection {
    private PriceSection() {}

    static void add(Page page, Results results, Run run) {
        if (run.advice() instanceof Advice.Improve improve) {
            page.section(RunWords.label(run) + ": what loosening a row would buy");
            PriceWords.steps(results, run).forEach(step -> page.paragraph(step, Look.TEXT));
            prices(page, improve, RunWords.gain(results, run), run.threshold() == null);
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
}

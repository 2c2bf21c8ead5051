package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.TradeOff;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.Rounded;
import leeway.words.Words;
import leeway.words.WorstRows;
import leeway.workbook.report.table.Landmarks;
import leeway.workbook.report.table.Tables;

/** The best Z at each threshold, with the max-min plan marked. */
final class TradeOffPage {
    private static final String THRESHOLD_FORMAT = "0.00##";

    private TradeOffPage() {}

    static Page fill(Page page, Results results) {
        TradeOff tradeOff = results.tradeOff();
        String objective = Tables.objective(results);
        if (!objective.isEmpty() && results.model().isCrisp()) {
            page.paragraph(
                    "Nothing in the model is soft, so there is nothing to trade off. To see what some leeway would buy, give a row a Deviation.",
                    Look.TEXT);
            return page;
        } else if (tradeOff.points().isEmpty()) {
            page.paragraph(
                    objective.isEmpty()
                            ? "The model has no objective, so there is nothing to trade off."
                            : "There is no trade-off to show. The Results sheet says why.",
                    Look.TEXT);
            return page;
        }
        page.paragraph(
                "The best " + objective + " when every other row must be met to at least the threshold. "
                        + reach(tradeOff) + (tradeOff.note() == null ? "" : " " + tradeOff.note()),
                Look.TEXT);
        int first = 1 + page.header(0, List.of("Threshold", "Z (" + objective + ")", "Status"));
        page.freeze(0);
        page.width(3, 3);
        tradeOff.points()
                .forEach(point -> page.add(
                        Entry.number(point.threshold(), THRESHOLD_FORMAT),
                        Entry.number(point.z()),
                        Entry.text(point.status().toString()).right()));
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "Best at each threshold",
                Block.inColumn(0, first, page.nextRow() - 1),
                Block.inColumn(1, first, page.nextRow() - 1),
                Chart.Stroke.DOTS_AND_LINE)));
        Run maxMin = results.runs().get(0);
        Plan plan = maxMin.plan();
        if (maxMin.threshold() == null && plan != null) {
            page.add();
            int row = page.add(
                    Entry.number(WorstRows.thresholdMet(results.model(), plan), THRESHOLD_FORMAT)
                            .as(Look.STRONG),
                    Entry.number(maxMin.z()).as(Look.STRONG),
                    Entry.text(Landmarks.MAX_MIN_PLAN).right().as(Look.STRONG));
            series.add(new Chart.Series(
                    "Max-min plan", Block.inRow(row, 0, 0), Block.inRow(row, 1, 1), Chart.Stroke.DIAMOND));
        }
        tradeOff.points().stream()
                .map(TradeOff.Point::z)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(z -> page.chart(new Chart(
                        Chart.Kind.SCATTER,
                        objective + " at each threshold",
                        new Chart.Axis("Threshold (1 is strict)", "0.0", true),
                        Chart.Axis.fitting(objective, z)
                                .around(page.numbersIn(Block.inColumn(1, first, page.nextRow() - 1))),
                        series,
                        first,
                        4)));
        return page;
    }

    /** Whether Z changes from one threshold to another, so that the chart tells something. */
    static boolean slopes(TradeOff tradeOff) {
        return tradeOff.points().stream()
                        .map(TradeOff.Point::z)
                        .filter(Objects::nonNull)
                        .map(z -> Rounded.of(z).shown())
                        .distinct()
                        .count()
                > 1;
    }

    private static String reach(TradeOff tradeOff) {
        Double highest = tradeOff.highestThreshold();
        if (highest == null) {
            return "No plan was found at any threshold.";
        }
        return highest == 1
                ? "Every threshold up to 1 can be met."
                : "The highest threshold with a plan is " + Words.number(highest) + ".";
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import leeway.result.Front;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.OtherPlansTable;
import leeway.workbook.report.table.Tables;

/** The first two objectives against each other, with the recommended plan marked. */
final class FrontPage {
    private FrontPage() {}

    /** Returns the line for the first page. */
    static String fill(Page page, Results results, Run featured) {
        Front front = results.front();
        List<Integer> objectives = results.model().objectives();
        String first = results.model().rows().get(objectives.get(0)).name();
        String second = results.model().rows().get(objectives.get(1)).name();
        String threshold = Words.percent(results.settings().thresholds().get(0));
        if (front.points().isEmpty()) {
            String none =
                    "No front of " + first + " against " + second + " was found with every other row met to at least "
                            + threshold + ". There may be no plan there, or one of the two may improve without end."
                            + Tables.timeRanOut(front.cutShort());
            page.paragraph(none, Look.TEXT);
            return none;
        }
        boolean isProven = front.points().stream().allMatch(point -> point.status() == Status.OPTIMAL);
        page.paragraph(
                (isProven ? "In each plan, " : "As far as Leeway could find, in each plan ") + first
                        + " cannot improve unless " + second
                        + " gets worse. Their goals are ignored, and every other row is met to at least " + threshold
                        + (results.model().rows().stream().anyMatch(row -> row.threshold() != null)
                                ? ", unless it has its own Threshold."
                                : ".")
                        + (front.whole() ? " These are all such plans." : "") + Tables.timeRanOut(front.cutShort()),
                Look.TEXT);
        int chartRow = page.nextRow();
        page.padTo(chartRow + Chart.ROWS);
        page.section("The plans");
        OtherPlansTable table = new OtherPlansTable(results, false);
        List<NamedPlan> plans = NamedPlan.numbered("Plan", front.points());
        int top = 1 + page.header(1, table.headings());
        plans.forEach(plan -> page.add(table.line(plan)));
        int bottom = page.nextRow() - 1;
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "Front", Block.inColumn(2, top, bottom), Block.inColumn(1, top, bottom), Chart.Stroke.DOTS_AND_LINE)));
        if (featured.plan() != null) {
            int row = page.add(table.line(NamedPlan.of(featured)).stream()
                    .map(entry -> entry.as(Look.STRONG))
                    .toList());
            series.add(new Chart.Series(
                    RunWords.label(featured) + " plan",
                    Block.inRow(row, 2, 2),
                    Block.inRow(row, 1, 1),
                    Chart.Stroke.DIAMOND));
        }
        page.chart(new Chart(
                Chart.Kind.SCATTER,
                first + " against " + second,
                axis(page, second, 2, top),
                axis(page, first, 1, top),
                series,
                chartRow,
                0));
        if (plans.size() == 1) {
            return "One plan is best for both " + first + " and " + second + (isProven ? "" : ", of those found")
                    + ". It is on the sheet " + Words.quoted(page.name()) + ".";
        }
        table.addDifferences(page, plans);
        return "The sheet " + Words.quoted(page.name()) + " trades " + first + " against " + second + " in "
                + Words.count(plans.size(), "plan") + ".";
    }

    private static Chart.Axis axis(Page page, String title, int column, int top) {
        DoubleSummaryStatistics values = page.numbersIn(Block.inColumn(column, top, page.nextRow() - 1));
        return Chart.Axis.fitting(title, Math.max(-values.getMin(), values.getMax()))
                .around(values);
    }
}

package leeway.workbook.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.words.LimitWords;
import leeway.words.Rounded;
import leeway.words.Words;
import leeway.words.WorstRows;
import leeway.workbook.report.table.Landmarks;

/** Each goal and limit of one run in its own units, or the worst of them if there are many. */
final class LimitsSection {

    private static final int MOST_ROWS = 12;
    private static final int MOST_WORST_ROWS = 8;

    /** Bars that differ by less than this look alike. */
    private static final double VISIBLE = 0.02;

    private final Results results;
    private final String label;
    private final Plan plan;
    private final List<Integer> shown;
    private int firstRow;

    LimitsSection(Results results, String label, Plan plan) {
        this.results = results;
        this.label = label;
        this.plan = plan;
        int count = plan.rows().size();
        if (count <= MOST_ROWS) {
            shown = IntStream.range(0, count).boxed().toList();
        } else {
            shown = WorstRows.of(results, plan).stream()
                    .filter(this::isWorthALine)
                    .limit(MOST_WORST_ROWS)
                    .toList();
        }
    }

    /** Members of a block that are fully met are only counted. */
    private boolean isWorthALine(int row) {
        return !isFullyMet(row)
                || results.model().rows().get(row).relation().isObjective()
                || results.outline().rowBlocks().stream()
                        .noneMatch(block ->
                                block.size() > 1 && row >= block.first() && row < block.first() + block.size());
    }

    private boolean isFullyMet(int row) {
        Double membership = plan.rows().get(row).countedMembership();
        return membership == null || Rounded.share(membership).shown() == 1;
    }

    void add(Page page, Page memberships) {
        boolean all = shown.size() == plan.rows().size();
        page.section(
                label + (all ? ": how each goal and limit is met" : ": the goals, and the limits that are met least"));
        if (!shown.isEmpty()) {
            page.paragraph(
                    Entry.text(Landmarks.LIMIT).as(Look.HEADER),
                    Entry.text(Landmarks.MET_TO).as(Look.HEADER).aligned(Style.Align.CENTER),
                    Entry.text("In its own units").as(Look.HEADER));
        }
        firstRow = page.nextRow();
        for (int i : shown) {
            Double membership = plan.rows().get(i).membership();
            page.paragraph(
                    Entry.text(plan.rows().get(i).name()),
                    Entry.rounded(membership == null ? null : Rounded.share(membership))
                            .aligned(Style.Align.CENTER),
                    Entry.text(new LimitWords(results, plan, i).sentence()));
        }
        if (!all) {
            page.linkTo(
                    memberships, 0, others() + " Every one is on the sheet " + Words.quoted(memberships.name()) + ".");
        }
    }

    private String others() {
        int left = plan.rows().size() - shown.size();
        int missed = (int) IntStream.range(0, plan.rows().size())
                .filter(i -> !isFullyMet(i) && !shown.contains(i))
                .count();
        boolean anySettled = IntStream.range(0, plan.rows().size())
                .anyMatch(i -> plan.rows().get(i).settled() && !shown.contains(i));
        String fullyMet = anySettled ? "fully met or settled." : "fully met.";
        if (shown.isEmpty()) {
            return "All " + Words.exact(left) + " are " + fullyMet;
        } else if (missed == 0) {
            return (left == 1 ? "The other one is " : "The other " + Words.exact(left) + " are ") + fullyMet;
        }
        return "Not fully met either: " + Words.exact(missed) + " of the other " + Words.exact(left) + ".";
    }

    /** Bars of the table, once it is added. A compromise often meets all soft rows alike, and then there are none. */
    Optional<Chart> chart(int row, int column) {
        DoubleSummaryStatistics soft = shown.stream()
                .filter(i -> results.model().rows().get(i).isSoft())
                .map(i -> plan.rows().get(i).countedMembership())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (soft.getMax() - soft.getMin() < VISIBLE) {
            return Optional.empty();
        }
        int lastRow = firstRow + shown.size() - 1;
        return Optional.of(new Chart(
                Chart.Kind.BARS,
                label + ": how well each is met",
                new Chart.Axis("", Style.GENERAL, false),
                new Chart.Axis("", "0%", true),
                List.of(new Chart.Series(
                        Landmarks.MET_TO,
                        Block.inColumn(0, firstRow, lastRow),
                        Block.inColumn(1, firstRow, lastRow),
                        Chart.Stroke.SOLID)),
                row,
                column));
    }
}

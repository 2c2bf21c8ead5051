package leeway.workbook.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.words.BlockWords;
import leeway.words.RunWords;

/** Bars for the rows that the first plan meets least. */
final class LeastMetChart {
    private static final int MOST_BARS = 8;

    /** The rows that the chart covers. */
    static final int ROWS = 12;

    private final String label;
    private final List<Map.Entry<String, Double>> bars;

    LeastMetChart(Results results) {
        Optional<Run> first =
                results.runs().stream().filter(run -> run.plan() != null).findFirst();
        label = first.map(RunWords::label).orElse("");
        bars = first.map(Run::plan).stream()
                .flatMap(plan -> BlockWords.leastMet(results, plan).stream())
                .limit(MOST_BARS)
                .toList();
    }

    boolean isEmpty() {
        return bars.isEmpty();
    }

    /** Adds the figures here, and their chart at the given place. */
    void add(Page page, int row, int column) {
        if (isEmpty()) {
            return;
        }
        page.section(label + ": the least-met rows");
        int first = 1 + page.header(1, List.of("Row", "Membership"));
        bars.forEach(bar -> page.add(Entry.text(bar.getKey()), Entry.percent(bar.getValue())));
        int last = page.nextRow() - 1;
        page.chart(new Chart(
                Chart.Kind.BARS,
                label + ": the least-met rows",
                new Chart.Axis("", Style.GENERAL, false),
                new Chart.Axis("", "0%", true),
                List.of(new Chart.Series(
                        "Membership",
                        Block.inColumn(0, first, last),
                        Block.inColumn(1, first, last),
                        Chart.Stroke.SOLID)),
                row,
                column));
    }
}

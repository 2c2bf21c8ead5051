package leeway.workbook.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.result.Outline;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.RunWords;

/** Shows each block of variables in the shape that the analyst gave it. */
final class PlanTables {
    /** What is longer or wider than this is too much for the Results sheet. */
    static final int MOST_ROWS = 60;

    private static final int MOST_COLUMNS = 12;

    private PlanTables() {}

    static boolean isLarge(Outline.Table block) {
        return isList(block)
                ? block.size() > MOST_ROWS
                : block.rowLabels().size() > MOST_ROWS || block.columnLabels().size() > MOST_COLUMNS;
    }

    private static boolean isList(Outline.Table block) {
        return block.rowLabels().size() == 1 || block.columnLabels().size() == 1;
    }

    static void add(Page page, Results results, Outline.Table block) {
        List<Run> runs =
                results.runs().stream().filter(run -> run.plan() != null).toList();
        int width = block.columnLabels().size();
        if (isList(block) && !runs.isEmpty()) {
            page.section(block.name());
            page.header(
                    1,
                    Stream.concat(Stream.of(block.name()), runs.stream().map(RunWords::label))
                            .toList());
            List<String> labels = width == 1 ? block.rowLabels() : block.columnLabels();
            IntStream.range(0, labels.size())
                    .forEach(k -> page.add(Report.across(labels.get(k), runs, run -> value(run, block.first() + k))));
            return;
        }
        for (Run run : runs) {
            page.section(block.name() + ": " + RunWords.label(run));
            page.header(
                    1,
                    Stream.concat(Stream.of(block.name()), block.columnLabels().stream())
                            .toList());
            for (int row = 0; row < block.rowLabels().size(); row++) {
                int first = block.first() + row * width;
                page.add(Report.across(
                        block.rowLabels().get(row),
                        IntStream.range(first, first + width).boxed().toList(),
                        j -> value(run, j)));
            }
        }
    }

    /** Zeros are faint, so that what is used stands out. */
    private static Entry value(Run run, int variable) {
        double value = Objects.requireNonNull(run.plan()).values().get(variable);
        return Entry.number(value).as(value == 0 ? Look.QUIET : Look.BODY);
    }
}

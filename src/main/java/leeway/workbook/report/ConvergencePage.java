package leeway.workbook.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Stage;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.Release;
import leeway.words.RunWords;
import leeway.workbook.read.Setting;
import leeway.workbook.read.WritePlan;
import leeway.workbook.report.table.Landmarks;
import leeway.workbook.report.table.Tables;

/** How the answer was found: the two engines, the settings, and the annealer's progress as it cools. */
final class ConvergencePage {
    private static final int FIRST_CHART_ROW = 3;
    private static final int MOST_ROWS = 200;
    private static final int CHARTS = 8;
    private static final int COLUMNS_OF_A_CHART = 10;
    private static final int MOST_CHARTS_PRINTED = 3;

    private ConvergencePage() {}

    static Page fill(Page page, Answers answers) {
        engines(page, answers.base());
        settings(page, answers.base(), answers.asked());
        int lastOfSummary = page.nextRow() - 1;
        steps(page, answers.base());
        int charts = Math.min(page.charts().size(), MOST_CHARTS_PRINTED);
        int lastRow = Math.max(lastOfSummary, FIRST_CHART_ROW + charts * Chart.ROWS - 1);
        page.printOnly(new Block(0, 0, lastRow, charts == 0 ? CHARTS : CHARTS + COLUMNS_OF_A_CHART));
        return page;
    }

    private static void steps(Page page, Results results) {
        page.section("The annealer's steps");
        page.paragraph(
                "As the search cools, the current value settles on the best. Values are satisfaction for max-min, and Z for a threshold.",
                Look.TEXT);
        page.header(
                1,
                List.of("Run", "Step", "Temperature", "Current value", "Best value", "Moves accepted", "Evaluations"));
        page.width(CHARTS - 1, 3);
        int chartRow = FIRST_CHART_ROW;
        for (Run run : results.runs()) {
            List<Stage> stages = run.search().convergence();
            int first = page.nextRow();
            for (int step : thinned(stages.size())) {
                Stage stage = stages.get(step);
                page.add(
                        Entry.text(RunWords.label(run)),
                        Entry.number(step + 1.0),
                        Entry.number(stage.temperature(), "0.00E+00"),
                        value(run, stage.current()),
                        value(run, stage.best()),
                        Entry.percent(stage.acceptance()),
                        Entry.number((double) stage.evaluations()));
            }
            if (stages.size() > 1) {
                page.chart(chart(page, results, run, first, page.nextRow() - 1, chartRow));
                chartRow += Chart.ROWS;
            }
        }
        results.runs().stream()
                .filter(run -> run.search().convergence().isEmpty())
                .forEach(run ->
                        page.paragraph(RunWords.label(run) + " has no steps to show: " + whyNoSteps(run), Look.TEXT));
    }

    private static String whyNoSteps(Run run) {
        if (run.safety() != null) {
            return "it was solved many times over, with trials in between.";
        } else if (run.search().tooLargeToAnneal()) {
            return "the model is too large for annealing to add anything, so the exact engine solved it alone.";
        }
        return run.plan() == null
                ? "annealing found no plan to start from, or was not needed."
                : "it needed no annealing of its own.";
    }

    /** Evenly spaced, with the first and the last. */
    private static int[] thinned(int count) {
        return count <= MOST_ROWS
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, MOST_ROWS)
                        .map(k -> (int) ((long) k * (count - 1) / (MOST_ROWS - 1)))
                        .toArray();
    }

    private static Entry value(Run run, double value) {
        return run.threshold() == null ? Entry.number(value, "0.0000%") : Entry.number(value);
    }

    private static Chart chart(Page page, Results results, Run run, int first, int last, int row) {
        Block steps = Block.inColumn(1, first, last);
        Chart.Axis values = run.threshold() == null
                ? new Chart.Axis("Satisfaction", "0.0%", false)
                : Chart.Axis.fitting(Tables.objective(results), run.z());
        return new Chart(
                Chart.Kind.SCATTER,
                RunWords.label(run),
                new Chart.Axis("Cooling step", "0", false),
                values.around(page.numbersIn(new Block(first, 3, last, 4))),
                List.of(
                        new Chart.Series("Current", steps, Block.inColumn(3, first, last), Chart.Stroke.DASHED),
                        new Chart.Series("Best", steps, Block.inColumn(4, first, last), Chart.Stroke.SOLID)),
                row,
                CHARTS);
    }

    private static void engines(Page page, Results results) {
        page.section("Annealing beside the exact engine");
        page.header(
                1,
                List.of(
                        "Run",
                        "Z by annealing",
                        "Z by the exact engine",
                        "Satisfaction by annealing",
                        "Satisfaction by the exact engine",
                        "Plan shown",
                        "Gap to the proven bound"));
        for (Run run : results.runs()) {
            Optional<Plan> annealed = Optional.ofNullable(run.search().annealed());
            Optional<Plan> exact = Optional.ofNullable(run.search().exact());
            page.add(
                    Entry.text(RunWords.label(run)),
                    Entry.number(annealed.map(Plan::z).map(RowResult::value).orElse(null)),
                    Entry.number(exact.map(Plan::z).map(RowResult::value).orElse(null)),
                    Entry.number(annealed.map(Plan::satisfaction).orElse(null), "0.0000%"),
                    Entry.number(exact.map(Plan::satisfaction).orElse(null), "0.0000%"),
                    Entry.text(run.plan() == null ? "none" : RunWords.engine(run.engine()))
                            .right(),
                    Entry.number(run.gap(), "0.0000%"));
        }
        page.paragraph(
                "A blank means that the engine did not run, or gave no plan. Each plan is what that engine found unaided, before ties are broken.",
                Look.NOTE);
        results.runs()
                .forEach(run ->
                        run.notes().forEach(note -> page.paragraph(RunWords.label(run) + ": " + note, Look.TEXT)));
    }

    private static void settings(Page page, Results results, WritePlan asked) {
        page.section(Landmarks.SETTINGS);
        for (Setting setting : Setting.values()) {
            page.add(
                    Entry.text(setting.toString()),
                    setting.entryIn(results.settings()).right());
        }
        page.add(Entry.text(WritePlan.LABEL), Entry.text(asked.toString()).right());
        page.add(Entry.text("Leeway version"), Entry.text(Release.VERSION).right());
    }
}

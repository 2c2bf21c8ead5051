package leeway.workbook.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.sheet.Content;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.words.RunWords;
import leeway.workbook.read.Reading;
import leeway.workbook.report.table.Tables;

/** A line for each sweep of one cell, and a grid for each sweep of two. */
final class SweepsPage {
    /** One scenario of a sweep. */
    record Point(Reading.Swept swept, Results results) {}

    private static final int CHART_COLUMN = 5;

    private SweepsPage() {}

    static Page fill(Page page, List<Point> points) {
        if (points.isEmpty()) {
            page.paragraph("The workbook has no sweeps now.", Look.TEXT);
        }
        page.width(0, 24);
        points.stream()
                .collect(Collectors.groupingBy(point -> point.swept().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, sweep) -> {
                    for (String label : sweep.stream()
                            .flatMap(point -> point.results().runs().stream())
                            .map(RunWords::label)
                            .distinct()
                            .toList()) {
                        if (sweep.get(0).swept().values().size() == 1) {
                            line(page, name, label, sweep);
                        } else {
                            grids(page, name, label, sweep);
                        }
                    }
                });
        return page;
    }

    private static Optional<Run> run(Point point, String label) {
        return point.results().runs().stream()
                .filter(run -> RunWords.label(run).equals(label))
                .findFirst();
    }

    private static boolean isMaxMin(List<Point> sweep, String label) {
        return sweep.stream().flatMap(point -> run(point, label).stream()).anyMatch(run -> run.threshold() == null);
    }

    private static MovedGoals movedGoals(List<Point> sweep, String label) {
        return new MovedGoals(sweep.stream().map(Point::results).toList(), isMaxMin(sweep, label));
    }

    private static Entry value(Point point, int which) {
        Content.Numeric value = point.swept().values().get(which);
        return Entry.number(value.value(), value.display() == Content.Display.PERCENT ? "0.0#%" : Style.GENERAL)
                .as(Look.STRONG);
    }

    private static void line(Page page, String name, String label, List<Point> sweep) {
        String heading = sweep.get(0).swept().headings().get(0);
        String objective = Tables.objective(sweep.get(0).results());
        page.section(name + ": " + label);
        MovedGoals moved = movedGoals(sweep, label);
        if (moved.any()) {
            page.paragraph(moved.sentence(), Look.TEXT);
        }
        int header = page.header(
                0, List.of(heading, "Satisfaction", objective.isEmpty() ? "Z" : "Z (" + objective + ")", "Status"));
        for (Point point : sweep) {
            Optional<Run> run = run(point, label);
            page.add(
                    value(point, 0),
                    Entry.percent(run.map(Run::satisfaction).orElse(null)),
                    Entry.number(run.map(Run::z).orElse(null)),
                    run.map(Tables::status).orElse(Entry.blank()));
        }
        int last = page.nextRow() - 1;
        boolean ofSatisfaction = isMaxMin(sweep, label) && !moved.any();
        Block heights = Block.inColumn(ofSatisfaction ? 1 : 2, header + 1, last);
        Block steps = Block.inColumn(0, header + 1, last);
        Chart.Axis y = ofSatisfaction
                ? new Chart.Axis("Satisfaction", "0%", true)
                : Chart.Axis.fitting(
                                objective, run(sweep.get(0), label).map(Run::z).orElse(null))
                        .around(page.numbersIn(heights));
        page.chart(new Chart(
                Chart.Kind.SCATTER,
                name + ": " + label,
                new Chart.Axis(heading, value(sweep.get(0), 0).style().format(), false).around(page.numbersIn(steps)),
                y,
                List.of(new Chart.Series(y.title(), steps, heights, Chart.Stroke.DOTS_AND_LINE)),
                header,
                CHART_COLUMN));
        page.padTo(header + Chart.ROWS);
    }

    private static void grids(Page page, String name, String label, List<Point> sweep) {
        if (isMaxMin(sweep, label)) {
            grid(page, name + ": " + label + ", satisfaction", label, sweep, run -> Entry.percent(run.satisfaction()));
        }
        String objective = Tables.objective(sweep.get(0).results());
        if (!objective.isEmpty()) {
            grid(page, name + ": " + label + ", " + objective, label, sweep, run -> Entry.number(run.z()));
        }
        MovedGoals moved = movedGoals(sweep, label);
        if (moved.any()) {
            page.paragraph(moved.sentence(), Look.TEXT);
        }
    }

    private static void grid(Page page, String title, String label, List<Point> sweep, Function<Run, Entry> figure) {
        List<String> headings = sweep.get(0).swept().headings();
        int width = (int) sweep.stream()
                .map(point -> point.swept().values().get(1))
                .distinct()
                .count();
        page.section(title);
        page.paragraph(
                "Down: " + headings.get(0) + ". Across: " + headings.get(1)
                        + ". Figures with a * are the best found, and not proven.",
                Look.NOTE);
        page.add(Tables.across("", sweep.subList(0, width), point -> value(point, 1)).stream()
                .map(entry -> entry.as(Look.HEADER))
                .toList());
        for (int first = 0; first < sweep.size(); first += width) {
            page.add(Stream.concat(
                            Stream.of(value(sweep.get(first), 0)),
                            sweep.subList(first, first + width).stream()
                                    .map(point -> run(point, label)
                                            .map(run -> run.plan() == null
                                                    ? Tables.status(run)
                                                    : unproven(run, figure.apply(run)))
                                            .orElse(Entry.blank())))
                    .toList());
        }
    }

    private static Entry unproven(Run run, Entry figure) {
        return run.status() == Status.OPTIMAL
                ? figure
                : figure.formatted(figure.style().format() + "\"*\"");
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Model;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.Landmarks;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.Tables;
import org.jspecify.annotations.Nullable;

/** Each run of each scenario beside the same run of the unchanged model. */
final class ComparisonPage {
    /** A difference below this share is rounding. */
    private static final double SAME = 1e-9;

    private static final int MOST_VARIABLES = 1000;

    private final Page page;
    private final List<Results> cases;

    ComparisonPage(Page page, List<Results> cases) {
        this.page = page;
        this.cases = cases;
    }

    Page fill() {
        if (cases.size() == 1) {
            page.paragraph("There are no scenarios to compare here now.", Look.TEXT);
            return page;
        }
        page.width(0, 30);
        int header = page.header(
                1,
                Stream.concat(
                                Stream.of("Scenario"),
                                cases.stream()
                                        .map(results -> Objects.requireNonNullElse(results.scenario(), "Unchanged")))
                        .toList());
        page.freeze(1);
        for (String label : cases.stream()
                .flatMap(results -> results.runs().stream())
                .map(RunWords::label)
                .distinct()
                .toList()) {
            block(
                    label,
                    header,
                    cases.stream()
                            .map(results -> results.runs().stream()
                                    .filter(run -> RunWords.label(run).equals(label))
                                    .findFirst())
                            .toList());
        }
        return page;
    }

    private void block(String label, int header, List<Optional<Run>> runs) {
        page.section(label);
        page.add(Tables.across("Status", runs, run -> run.map(Tables::status).orElse(Entry.blank())));
        String objective = Tables.objective(cases.get(0));
        int z = objective.isEmpty() ? -1 : figure("Z (" + objective + ")", runs, Run::z, Entry::number);
        boolean maxMin = runs.stream().flatMap(Optional::stream).anyMatch(run -> run.threshold() == null);
        MovedGoals moved = new MovedGoals(cases, maxMin);
        int satisfaction = page.nextRow();
        if (moved.any()) {
            movedGoals(moved, runs);
        } else {
            figure("Satisfaction", runs, Run::satisfaction, Entry::percent);
        }
        if (runs.stream().flatMap(Optional::stream).anyMatch(run -> run.chance() != null)) {
            page.add(Tables.across(
                    Landmarks.HOLDS,
                    runs,
                    run -> run.map(NamedPlan::of).map(NamedPlan::holds).orElse(Entry.blank())));
        }
        page.add(Tables.across(
                "Tightest row",
                runs,
                run -> Entry.text(run.map(Run::tightestRow).orElse("")).right()));
        if (moved.any()) {
            page.paragraph(moved.sentence(), Look.TEXT);
        }
        for (int k = 0; k < runs.size(); k++) {
            Results results = cases.get(k);
            runs.get(k)
                    .filter(run -> run.plan() == null)
                    .ifPresent(run -> page.paragraph(
                            page.contentAt(header, cases.indexOf(results) + 1).asName() + ": "
                                    + RunWords.verdict(results, run),
                            Look.TEXT));
        }
        boolean ofSatisfaction = z < 0 || (maxMin && !moved.any());
        Chart.Axis axis = ofSatisfaction
                ? new Chart.Axis("Satisfaction", "0%", true)
                : Chart.Axis.fitting(objective, runs.get(0).map(Run::z).orElse(null));
        page.chart(new Chart(
                Chart.Kind.COLUMNS,
                label + ": " + axis.title(),
                new Chart.Axis("", Style.GENERAL, false),
                axis,
                List.of(new Chart.Series(
                        axis.title(),
                        Block.inRow(header, 1, runs.size()),
                        Block.inRow(ofSatisfaction ? satisfaction : z, 1, runs.size()),
                        Chart.Stroke.SOLID)),
                page.nextRow(),
                0));
        page.padTo(page.nextRow() + Chart.ROWS);
        shown(runs);
        changedVariables(runs);
    }

    /** Single figures always, and the members of a block where they differ. */
    private void shown(List<Optional<Run>> runs) {
        List<Plan> plans =
                runs.stream().flatMap(run -> run.map(Run::plan).stream()).toList();
        for (Outline.Table block : plans.isEmpty()
                ? List.<Outline.Table>of()
                : cases.get(0).outline().shownBlocks()) {
            IntStream.range(block.first(), block.first() + block.size())
                    .filter(k -> block.size() == 1
                            || plans.stream()
                                            .map(plan -> plan.shown().get(k))
                                            .distinct()
                                            .count()
                                    > 1)
                    .forEach(k -> page.add(Tables.across(
                            plans.get(0).shown().get(k).name(),
                            runs,
                            run -> run.map(found -> NamedPlan.of(found).shown(k))
                                    .orElse(Entry.blank()))));
        }
    }

    private void changedVariables(List<Optional<Run>> runs) {
        List<Variable> variables = cases.get(0).model().variables();
        List<Integer> changed = IntStream.range(0, variables.size())
                .filter(j -> differsBetween(runs, j))
                .boxed()
                .toList();
        List<Integer> listed = changed.subList(0, Math.min(changed.size(), MOST_VARIABLES));
        for (int j : listed) {
            figure(
                    variables.get(j).name(),
                    runs,
                    run -> run.plan() == null ? null : run.plan().values().get(j),
                    Entry::number);
        }
        if (listed.size() < changed.size()) {
            page.paragraph(
                    "Not listed, for lack of room: " + Words.count(changed.size() - listed.size(), "more variable")
                            + " that changed.",
                    Look.NOTE);
        } else if (listed.size() < variables.size()) {
            page.paragraph(
                    "Not listed, because no scenario changes them: "
                            + Words.count(variables.size() - listed.size(), "variable") + ".",
                    Look.NOTE);
        }
    }

    /** Satisfaction gets no difference, which would mean nothing. The goals that it was measured against stand under it. */
    private void movedGoals(MovedGoals moved, List<Optional<Run>> runs) {
        page.add(Tables.across(
                "Satisfaction",
                runs,
                run -> Entry.percent(run.map(Run::satisfaction).orElse(null))));
        Model model = cases.get(0).model();
        for (int row : moved.rows()) {
            String name = model.rows().get(row).name();
            page.add(Tables.across(
                    name + " is fully met at", cases, results -> Entry.number(MovedGoals.end(results, row, 0))));
            page.add(Tables.across(
                    name + " is not met at all at", cases, results -> Entry.number(MovedGoals.end(results, row, 1))));
            if (row != model.firstObjective().orElseThrow()) {
                figure(
                        name,
                        runs,
                        run -> run.plan() == null
                                ? null
                                : run.plan().rows().get(row).value(),
                        Entry::number);
            }
        }
    }

    /** Adds a row of figures and a row of their differences from the unchanged model, and returns the first. */
    private int figure(
            String label,
            List<Optional<Run>> runs,
            Function<Run, @Nullable Double> figure,
            Function<Double, Entry> entry) {
        List<Optional<Double>> values =
                runs.stream().map(run -> run.map(figure)).toList();
        int row =
                page.add(Tables.across(label, values, value -> value.map(entry).orElse(Entry.blank())));
        List<Entry> differences = new ArrayList<>(List.of(Entry.text("    " + Landmarks.DIFFERENCE), Entry.blank()));
        for (Optional<Double> value : values.subList(1, values.size())) {
            differences.add(difference(values.get(0), value, entry));
        }
        page.add(differences.stream().map(cell -> cell.as(Look.QUIET)).toList());
        return row;
    }

    private static boolean differsBetween(List<Optional<Run>> runs, int variable) {
        List<Double> values = runs.stream()
                .flatMap(run -> run.map(Run::plan).stream())
                .map(plan -> plan.values().get(variable))
                .toList();
        // If the unchanged model has no plan, all of a scenario's is new.
        boolean isNew = runs.get(0).map(Run::plan).isEmpty();
        return values.stream().anyMatch(value -> Residual.differ(isNew ? 0 : values.get(0), value));
    }

    /** With its sign, and blank unless both have a value. */
    private static Entry difference(Optional<Double> base, Optional<Double> value, Function<Double, Entry> entry) {
        if (base.isEmpty() || value.isEmpty()) {
            return Entry.blank();
        }
        double difference = value.get() - base.get();
        return entry.apply(Math.abs(difference) <= SAME * Math.abs(base.get()) ? 0 : difference)
                .signed();
    }
}

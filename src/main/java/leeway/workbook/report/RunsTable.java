package leeway.workbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import leeway.result.Level;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.LimitWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** A line for each run: a few variables, then Z, satisfaction and status. */
final class RunsTable {
    private record Column(String heading, Function<NamedPlan, Entry> entry) {}

    private final Results results;
    private final List<NamedPlan> plans;
    private final List<Column> columns = new ArrayList<>();

    RunsTable(Results results, List<NamedPlan> plans, List<Integer> variables) {
        this.results = results;
        this.plans = plans;
        variables.forEach(
                j -> columns.add(new Column(results.model().variables().get(j).name(), plan -> plan.value(j))));
        results.model().firstObjective().ifPresent(this::objective);
        figure("Satisfaction", Look.STRONG, plan -> Rounded.share(plan.satisfaction()));
        for (Level level : levels()) {
            figure(RunWords.level(level.priority()), Look.BODY, plan -> satisfactionOf(level, plan));
        }
        columns.add(new Column("Status", NamedPlan::status));
    }

    void add(Page page) {
        page.header(
                1, Report.headed("Run", columns.stream().map(Column::heading).toList()));
        for (NamedPlan plan : plans) {
            page.add(Report.across(
                    plan.label(), columns, column -> column.entry().apply(plan)));
        }
    }

    private void objective(int row) {
        figure("Z (" + Report.objective(results) + ")", Look.STRONG, plan -> LimitWords.z(results, plan));
        if (results.model().rows().get(row).leftSide().isFuzzy()) {
            figure(
                    "Z, low end",
                    Look.BODY,
                    plan -> new LimitWords(results, plan, row)
                            .like(plan.rows().get(row).low()));
            figure(
                    "Z, high end",
                    Look.BODY,
                    plan -> new LimitWords(results, plan, row)
                            .like(plan.rows().get(row).high()));
        }
    }

    private void figure(String heading, Look look, Function<Plan, @Nullable Rounded> figure) {
        columns.add(new Column(heading, named -> {
            Plan plan = named.plan();
            return plan == null
                    ? Entry.blank()
                    : Entry.rounded(figure.apply(plan)).as(look);
        }));
    }

    private List<Level> levels() {
        return plans.stream()
                .map(NamedPlan::plan)
                .filter(Objects::nonNull)
                .map(Plan::levels)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static @Nullable Rounded satisfactionOf(Level wanted, Plan plan) {
        for (Level level : plan.levels()) {
            if (Objects.equals(level.priority(), wanted.priority())) {
                return Rounded.share(level.satisfaction());
            }
        }
        return null;
    }
}

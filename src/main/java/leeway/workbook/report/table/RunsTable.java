package leeway.workbook.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import leeway.result.Level;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.LimitWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.WorstRows;
import org.jspecify.annotations.Nullable;

/** A line for each run: a few variables, then Z, satisfaction and status. */
public final class RunsTable {
    private record Column(String heading, Function<NamedPlan, Entry> entry) {}

    private final Results results;
    private final List<NamedPlan> plans;
    private final List<Column> columns = new ArrayList<>();

    public RunsTable(Results results, List<NamedPlan> plans, List<Integer> variables) {
        this.results = results;
        this.plans = plans;
        variables.forEach(
                j -> columns.add(new Column(results.model().variables().get(j).name(), plan -> plan.value(j))));
        results.model().firstObjective().ifPresent(this::objective);
        // A threshold run's satisfaction leaves out the first goal, so beside one that counts it, it would seem the
        // better.
        int objective = results.model().firstObjective().orElse(-1);
        boolean areMixed = plans.stream().anyMatch(plan -> countsTheGoal(plan.plan(), objective))
                && plans.stream().anyMatch(plan -> plan.plan() != null && !countsTheGoal(plan.plan(), objective));
        Predicate<Plan> isComparable = plan -> !areMixed || countsTheGoal(plan, objective);
        if (areMixed) {
            figure(
                    "Other rows met to",
                    Look.BODY,
                    plan -> Rounded.share(WorstRows.leastBesideZ(results.model(), plan)));
        }
        if (areMixed && results.model().hasWholeNumbers() && differInRowsShort()) {
            // Max-min may pay in Z for letting fewer rows down.
            figure("Rows not fully met", Look.BODY, plan -> Rounded.of(rowsShort(plan)));
        }
        figure(
                "Satisfaction",
                Look.STRONG,
                plan -> isComparable.test(plan) ? Rounded.share(plan.satisfaction()) : null);
        for (Level level : levels()) {
            figure(
                    RunWords.level(level.priority()),
                    Look.BODY,
                    plan -> isComparable.test(plan) ? satisfactionOf(level, plan) : null);
        }
        if (plans.stream().anyMatch(plan -> plan.chance() != null)) {
            columns.add(new Column(Landmarks.HOLDS, NamedPlan::holds));
        }
        columns.add(new Column("Status", NamedPlan::status));
    }

    private boolean differInRowsShort() {
        return plans.stream()
                        .map(NamedPlan::plan)
                        .filter(Objects::nonNull)
                        .map(this::rowsShort)
                        .distinct()
                        .count()
                > 1;
    }

    /** The first objective is not counted. */
    private int rowsShort(Plan plan) {
        int objective = results.model().firstObjective().orElse(-1);
        return (int) IntStream.range(0, plan.rows().size())
                .filter(i -> i != objective)
                .mapToObj(i -> plan.rows().get(i).countedMembership())
                .filter(membership ->
                        membership != null && Rounded.share(membership).shown() < 1)
                .count();
    }

    private static boolean countsTheGoal(@Nullable Plan plan, int objective) {
        return plan != null && objective >= 0 && plan.rows().get(objective).membership() != null;
    }

    public void add(Page page) {
        page.header(
                1, Tables.headed("Run", columns.stream().map(Column::heading).toList()));
        for (NamedPlan plan : plans) {
            page.add(Tables.across(
                    plan.label(), columns, column -> column.entry().apply(plan)));
        }
    }

    private void objective(int row) {
        figure("Z (" + Tables.objective(results) + ")", Look.STRONG, plan -> LimitWords.z(results, plan));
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

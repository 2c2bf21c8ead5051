package leeway.workbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Bound;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.result.Level;
import leeway.result.Outline;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.Release;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.read.Setting;
import org.jspecify.annotations.Nullable;

/** The answer first, then the runs side by side, then the advice and what reproduces it all. */
final class ResultsPage {
    /** In digits. */
    private static final int NARROWEST_LABEL = 26;

    private static final int WIDEST_LABEL = 46;

    /** With more sentences than this above it, a frozen header would leave no room to scroll. */
    private static final int FROZEN_SENTENCES = 2;

    private final Page page;
    private final Page details;
    private final Results results;

    /** What is too large goes to {@code details}. */
    ResultsPage(Page page, Page details, Results results) {
        this.details = details;
        this.page = page;
        this.results = results;
    }

    Page fill(int scenarios, List<String> warnings) {
        int longestName = results.model().variables().stream()
                .mapToInt(variable -> variable.name().length())
                .max()
                .orElse(0);
        page.width(0, Math.min(WIDEST_LABEL, Math.max(NARROWEST_LABEL, longestName + 3)));
        IntStream.rangeClosed(1, 6).forEach(column -> page.width(column, 17));
        page.freeze(0);
        results.runs().forEach(run -> lead(RunWords.label(run), RunWords.verdict(results, run)));
        OwnPlan own = results.ownPlan();
        // This row is there in any case, so that filling in the Value row moves no cell that a user refers to.
        page.paragraph(
                Stream.of(
                                own == null
                                        ? ""
                                        : Report.OWN_PLAN + ", from the Value row: " + RunWords.ownPlan(own, results),
                                scenarios == 0
                                        ? ""
                                        : "The Comparison sheet shows " + Words.count(scenarios, "scenario") + ".",
                                warnings.isEmpty() ? "" : "See " + Words.count(warnings.size(), "warning") + " below.")
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")),
                Look.TEXT);
        int header = page.nextRow();
        sideBySide();
        LeastMetChart chart = new LeastMetChart(results);
        page.padTo(chart.isEmpty() ? 0 : header + LeastMetChart.ROWS);
        if (!warnings.isEmpty()) {
            page.section("Warnings");
            warnings.forEach(warning -> page.paragraph(warning, Look.TEXT));
        }
        results.outline().variableBlocks().stream()
                .filter(block -> block.size() > 1)
                .forEach(block -> place(
                        PlanTables.isLarge(block), block.name(), target -> PlanTables.add(target, results, block)));
        results.runs().forEach(run -> AdviceSection.add(page, details, results, run));
        place(
                results.model().variables().size() > PlanTables.MOST_ROWS,
                "What each variable is worth",
                target -> results.runs().forEach(run -> VariableSection.add(target, results, run)));
        chart.add(page, header + 1, page.rows().get(header).size());
        derivedGoals();
        payOffs();
        engines();
        settings();
        return page;
    }

    private void place(boolean large, String title, Consumer<Page> table) {
        int first = details.nextRow();
        table.accept(large ? details : page);
        if (details.nextRow() > first) {
            page.section(title);
            page.paragraph(
                    "See the sheet " + Words.quoted(details.name()) + ", from row " + (first + 2) + ".", Look.TEXT);
        }
    }

    private void lead(String label, String sentence) {
        page.paragraph(
                Entry.text(label).as(Look.LEAD_LABEL), Entry.text(sentence).as(Look.LEAD));
    }

    private void sideBySide() {
        OwnPlan own = results.ownPlan();
        List<String> headings = new ArrayList<>(
                Stream.concat(Stream.of("Run"), results.runs().stream().map(RunWords::label))
                        .toList());
        List<Entry> statuses = new ArrayList<>(Report.across("Status", results.runs(), Report::status));
        List<Optional<Plan>> plans = new ArrayList<>(results.runs().stream()
                .map(run -> Optional.ofNullable(run.plan()))
                .toList());
        if (own != null) {
            headings.add(Report.OWN_PLAN);
            statuses.add((own.broken().isEmpty()
                            ? Entry.text("within limits")
                            : Entry.text("breaks limits").as(Look.ALERT))
                    .right());
            plans.add(Optional.of(own.plan()));
        }
        page.header(1, headings);
        if (results.runs().size() <= FROZEN_SENTENCES) {
            page.freeze(0);
        }
        page.add(statuses);
        OptionalInt objective = results.model().firstObjective();
        if (objective.isPresent()) {
            key(
                    "Z (" + Report.objective(results) + ")",
                    plans,
                    plan -> Entry.number(plan.map(Plan::z).map(RowResult::value).orElse(null)));
            if (results.model().rows().get(objective.getAsInt()).leftSide().isFuzzy()) {
                page.add(Report.across(
                        "Z, low end",
                        plans,
                        plan -> Entry.number(
                                plan.map(Plan::z).map(RowResult::low).orElse(null))));
                page.add(Report.across(
                        "Z, high end",
                        plans,
                        plan -> Entry.number(
                                plan.map(Plan::z).map(RowResult::high).orElse(null))));
            }
        }
        key(
                "Satisfaction",
                plans,
                plan -> Entry.percent(plan.map(Plan::satisfaction).orElse(null)));
        List<Level> levels = plans.stream()
                .flatMap(Optional::stream)
                .map(Plan::levels)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        levels.forEach(level ->
                key(RunWords.level(level.priority()), plans, plan -> Entry.percent(satisfactionOf(level, plan))));
        List<Variable> variables = results.model().variables();
        List<Outline.Table> blocks = results.outline().variableBlocks();
        (blocks.isEmpty()
                        ? IntStream.range(0, variables.size())
                        : blocks.stream().filter(block -> block.size() == 1).mapToInt(Outline.Table::first))
                .forEach(j -> page.add(Report.across(
                        variables.get(j).name(),
                        plans,
                        plan -> Entry.number(
                                plan.map(found -> found.values().get(j)).orElse(null)))));
    }

    private void key(String label, List<Optional<Plan>> plans, Function<Optional<Plan>, Entry> entry) {
        page.add(Report.across(label, plans, entry).stream()
                .map(cell -> cell.as(Look.STRONG))
                .toList());
    }

    private void derivedGoals() {
        if (results.derivedGoals().isEmpty()) {
            return;
        }
        page.section("Goals that Leeway derived");
        page.paragraph(
                "These objectives have no Bound, so the best and worst that the other rows allow stand in for one.",
                Look.NOTE);
        page.header(1, List.of("Objective", "Fully met at", "Not met at all at"));
        for (Row row : results.model().rows()) {
            Bound goal = row.bound();
            if (goal != null && results.derivedGoals().contains(row.name())) {
                page.add(
                        Entry.text(row.name()),
                        Entry.number(goal.low()),
                        Entry.number(goal.limit(row.relation().sides().get(0), 1)));
            }
        }
    }

    private void payOffs() {
        if (results.payOffs().isEmpty()) {
            return;
        }
        page.section("What each objective comes to when another is put first");
        page.header(
                1,
                Stream.concat(
                                Stream.of("Put first", "At threshold"),
                                results.model().rows().stream()
                                        .filter(row -> row.relation().isObjective())
                                        .map(Row::name))
                        .toList());
        results.payOffs()
                .forEach(payOff -> page.add(Stream.concat(
                                Stream.of(Entry.text(payOff.first()), Entry.number(payOff.threshold())),
                                payOff.values().stream().map(Entry::number))
                        .toList()));
    }

    private void engines() {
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

    private void settings() {
        page.section("To reproduce these results");
        for (Setting setting : Setting.values()) {
            page.add(
                    Entry.text(setting.toString()),
                    setting.entryIn(results.settings()).right());
        }
        page.add(Entry.text("Leeway version"), Entry.text(Release.VERSION).right());
    }

    private static @Nullable Double satisfactionOf(Level wanted, Optional<Plan> plan) {
        for (Level level : plan.map(Plan::levels).orElse(List.of())) {
            if (Objects.equals(level.priority(), wanted.priority())) {
                return level.satisfaction();
            }
        }
        return null;
    }
}

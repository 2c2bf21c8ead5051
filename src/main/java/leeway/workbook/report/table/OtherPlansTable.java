package leeway.workbook.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.numeric.Residual;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.LimitWords;
import leeway.words.Rounded;

/** A line for each of several plans: its objectives, its satisfaction, and the analyst's own single figures. */
public final class OtherPlansTable {
    /** The table of variables is left out if it would have more cells. */
    private static final int MOST_CELLS = 200_000;

    private final Results results;
    private final boolean hasSatisfaction;
    private final boolean hasChances;
    private final List<Integer> objectives;
    private final List<Outline.Table> singles;

    /** A table has satisfactions only if all of its plans count the same rows. */
    public OtherPlansTable(Results results, boolean hasSatisfaction) {
        this.hasSatisfaction = hasSatisfaction;
        this.results = results;
        hasChances = results.runs().stream().anyMatch(run -> run.chance() != null);
        List<Integer> all = results.model().objectives();
        objectives = all.subList(0, Math.min(2, all.size()));
        singles = results.outline().shownBlocks().stream()
                .filter(block -> block.size() == 1)
                .toList();
    }

    /** The objectives come first after the corner. */
    public List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("Plan"));
        objectives.forEach(i -> headings.add(results.model().rows().get(i).name()));
        if (hasSatisfaction) {
            headings.add("Satisfaction");
        }
        if (hasChances) {
            headings.add(Landmarks.HOLDS);
        }
        singles.forEach(block -> headings.add(block.name()));
        headings.add("Status");
        return headings;
    }

    public List<Entry> line(NamedPlan named) {
        Plan plan = Objects.requireNonNull(named.plan());
        List<Entry> line = new ArrayList<>(List.of(Entry.text(named.label())));
        objectives.forEach(i -> line.add(Entry.rounded(
                new LimitWords(results, plan, i).like(plan.rows().get(i).value()))));
        if (hasSatisfaction) {
            line.add(Entry.rounded(Rounded.share(plan.satisfaction())));
        }
        if (hasChances) {
            line.add(named.holds());
        }
        singles.forEach(block -> line.add(named.shown(block.first())));
        line.add(named.status());
        return line;
    }

    /** The variables and the shown cells in which the plans differ, with a column for each plan. */
    public void addDifferences(Page page, List<NamedPlan> named) {
        List<Plan> plans =
                named.stream().map(one -> Objects.requireNonNull(one.plan())).toList();
        Plan first = plans.get(0);
        List<Integer> variables = IntStream.range(0, first.values().size())
                .filter(j -> plans.stream()
                        .anyMatch(plan -> Residual.differ(
                                first.values().get(j), plan.values().get(j))))
                .boxed()
                .toList();
        List<Integer> shown = IntStream.range(0, first.shown().size())
                .filter(k -> singles.stream().noneMatch(block -> block.first() == k))
                .filter(k -> plans.stream()
                        .anyMatch(plan ->
                                !plan.shown().get(k).equals(first.shown().get(k))))
                .boxed()
                .toList();
        page.section("Where the plans differ");
        if ((long) (variables.size() + shown.size()) * plans.size() > MOST_CELLS) {
            page.paragraph("This table would be too large. Ask for fewer plans, or use --json.", Look.TEXT);
            return;
        }
        page.header(1, Tables.headed("Variable", NamedPlan.labels(named)));
        shown.forEach(k -> page.add(Tables.across(first.shown().get(k).name(), named, plan -> plan.shown(k))));
        variables.forEach(
                j -> page.add(Tables.across(results.model().variables().get(j).name(), named, plan -> plan.value(j))));
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import leeway.result.Chance;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.words.ChanceWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.Landmarks;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.Tables;
import org.jspecify.annotations.Nullable;

/** How each plan fared in its trials, and the short form of that for the first page. */
final class ChancesPage {
    private static final int MOST_ROWS_ON_FIRST_PAGE = 5;

    private final Page page;
    private final Results results;
    private final List<NamedPlan> plans;

    ChancesPage(Page page, Results results, List<NamedPlan> plans) {
        this.page = page;
        this.results = results;
        this.plans = plans.stream().filter(plan -> plan.chance() != null).toList();
    }

    boolean isEmpty() {
        return plans.isEmpty();
    }

    Page page() {
        return page;
    }

    void fill(Run featured) {
        if (plans.isEmpty()) {
            page.paragraph("The last solve has nothing to show here.", Look.TEXT);
            return;
        }
        page.paragraph(
                ChanceWords.ASSUMPTIONS
                        + " A plan is fully met if no limit passes its Bound. Every plan meets the same draws.",
                Look.TEXT);
        wholePlans();
        Chance chance = featured.chance();
        if (chance != null) {
            influences(RunWords.label(featured), chance);
        }
        limits("Each limit holds in", "Holds", Chance.OfRow::holds);
        limits("Each limit is fully met in", "Fully met", Chance.OfRow::fullyMet);
        if (chance != null && chance.z() != null && doesZVary(chance)) {
            histogram(RunWords.label(featured), chance.z());
        }
    }

    private void wholePlans() {
        page.section("The plans as a whole");
        page.header(1, Tables.headed("In the trials", NamedPlan.labels(plans)));
        line(Landmarks.HOLDS, chance -> Tables.chance(chance.holds()));
        line("Fully met in", chance -> Tables.chance(chance.fullyMet()));
        if (plans.stream().anyMatch(plan -> doesZVary(plan.chance()))) {
            String name = Tables.objective(results);
            line(name + ": 1 in 20 is below", chance -> z(chance, Chance.Spread::z5));
            line(name + ": the middle value", chance -> z(chance, Chance.Spread::z50));
            line(name + ": 1 in 20 is above", chance -> z(chance, Chance.Spread::z95));
        }
        line("Trials", chance -> Entry.number((double) chance.trials()));
    }

    private static boolean doesZVary(@Nullable Chance chance) {
        return chance != null && chance.z() != null && !chance.z().shares().isEmpty();
    }

    private void line(String label, Function<Chance, Entry> entry) {
        page.add(Tables.across(label, plans, plan -> entry.apply(Objects.requireNonNull(plan.chance()))));
    }

    private Entry z(Chance chance, Function<Chance.Spread, @Nullable Double> figure) {
        Chance.Spread spread = chance.z();
        Double value = spread == null ? null : figure.apply(spread);
        return spread == null || value == null ? Entry.blank() : Entry.rounded(ChanceWords.z(results, spread, value));
    }

    private void influences(String run, Chance chance) {
        if (chance.influences().isEmpty()) {
            return;
        }
        page.section(run + ": the inputs that matter most");
        boolean doesZVary = doesZVary(chance);
        List<String> headings = Tables.headed("Input", List.of("Holds when low", "Holds when high"));
        if (doesZVary) {
            headings.addAll(List.of("Z when low", "Z when high"));
        }
        page.header(1, headings);
        for (Chance.Influence influence : chance.influences()) {
            List<Entry> line = new ArrayList<>(List.of(
                    Entry.text(influence.name()),
                    Tables.chance(influence.low().holds()),
                    Tables.chance(influence.high().holds())));
            if (doesZVary) {
                line.add(z(chance, unused -> influence.low().z()));
                line.add(z(chance, unused -> influence.high().z()));
            }
            page.add(line);
        }
        page.paragraph(
                "Low and high are the fifths of the trials in which the input was lowest and highest.", Look.NOTE);
    }

    private void limits(String title, String corner, ToDoubleFunction<Chance.OfRow> share) {
        List<Chance.OfRow> rows = Objects.requireNonNull(plans.get(0).chance()).rows();
        List<Integer> unsure = IntStream.range(0, rows.size())
                .filter(i -> plans.stream()
                        .anyMatch(plan -> share.applyAsDouble(Objects.requireNonNull(plan.chance())
                                        .rows()
                                        .get(i))
                                < 1))
                .boxed()
                .toList();
        if (unsure.isEmpty()) {
            return;
        }
        page.section(title);
        page.header(1, Tables.headed(corner, NamedPlan.labels(plans)));
        unsure.forEach(i -> line(
                rows.get(i).name(),
                chance -> Tables.chance(share.applyAsDouble(chance.rows().get(i)))));
        if (unsure.size() < rows.size()) {
            page.paragraph(
                    "Not listed, with 100% in every plan: " + Words.count(rows.size() - unsure.size(), "limit") + ".",
                    Look.NOTE);
        }
    }

    private void histogram(String run, Chance.Spread spread) {
        String name = Tables.objective(results);
        String title = run + ": " + name + " in the trials";
        page.section(title);
        int chartRow = page.nextRow();
        page.padTo(chartRow + Chart.ROWS);
        page.section(run + ": the figures of the chart");
        int top = 1 + page.header(1, List.of("From", "Share of trials"));
        for (int band = 0; band < spread.shares().size(); band++) {
            Rounded from = ChanceWords.z(results, spread, spread.from() + band * spread.width());
            page.add(Entry.text(from.toString()), Entry.number(spread.shares().get(band), "0%"));
        }
        int bottom = page.nextRow() - 1;
        Chart.Series series = new Chart.Series(
                "Share of trials", Block.inColumn(0, top, bottom), Block.inColumn(1, top, bottom), Chart.Stroke.SOLID);
        page.chart(new Chart(
                Chart.Kind.COLUMNS,
                title,
                new Chart.Axis(name, Style.GENERAL, false),
                new Chart.Axis("Share of trials", "0%", false),
                List.of(series),
                chartRow,
                0));
    }

    /** Adds nothing for a run with no trials. */
    void addSummary(Page first, Run featured) {
        Chance chance = featured.chance();
        if (chance == null) {
            return;
        }
        first.section(RunWords.label(featured) + ": how likely it is to hold");
        List<Chance.OfRow> unsure = ChanceWords.leastSure(chance);
        if (!unsure.isEmpty()) {
            first.header(1, List.of("Limit", Landmarks.HOLDS, "Fully met in"));
        }
        unsure.stream()
                .limit(MOST_ROWS_ON_FIRST_PAGE)
                .forEach(row ->
                        first.add(Entry.text(row.name()), Tables.chance(row.holds()), Tables.chance(row.fullyMet())));
        String findings = ChanceWords.findings(results, chance);
        if (!findings.isEmpty()) {
            first.paragraph(findings, Look.TEXT);
        }
        first.paragraph(ChanceWords.ASSUMPTIONS, Look.NOTE);
        first.linkTo(page, 0, "The sheet " + Words.quoted(page.name()) + " has more, for every run.");
    }
}

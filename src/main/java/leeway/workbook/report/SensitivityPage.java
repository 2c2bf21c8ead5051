package leeway.workbook.report;

import java.util.List;
import java.util.stream.Stream;
import leeway.model.Bound;
import leeway.model.Row;
import leeway.result.Results;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;

/** What every Bound and variable is worth to each run, and the goals that the runs rest on. */
final class SensitivityPage {
    private SensitivityPage() {}

    static void fill(Page page, Results results) {
        results.runs().forEach(run -> PriceSection.add(page, results, run));
        results.runs().forEach(run -> VariableSection.add(page, results, run));
        derivedGoals(page, results);
        payOffs(page, results);
        if (results.runs().stream().allMatch(run -> run.plan() == null)) {
            page.paragraph("There are no prices, because no run has a plan. The Results sheet says why.", Look.TEXT);
        }
    }

    private static void derivedGoals(Page page, Results results) {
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

    private static void payOffs(Page page, Results results) {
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
}

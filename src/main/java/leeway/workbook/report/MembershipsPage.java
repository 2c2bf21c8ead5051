package leeway.workbook.report;

import java.util.List;
import java.util.Set;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.Advice;
import leeway.result.Outline;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.BlockWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.Landmarks;
import org.jspecify.annotations.Nullable;

/** For each run and row: where it ended up, and how well that meets it. */
final class MembershipsPage {
    private static final int MEMBERSHIP = 7;

    /** A row that is this near a Bound of 0 is on it, but for rounding. */
    private static final double ROUNDING = 1e-11;

    private MembershipsPage() {}

    static Page fill(Page page, Results results, @Nullable OwnPlan own) {
        page.paragraph(
                "Membership is 100% at the Bound, and falls to 0% where all of the Deviation is used.", Look.TEXT);
        boolean summed = summaries(page, results);
        int header = page.header(
                3,
                List.of(
                        "Run",
                        "Row",
                        "Asks for",
                        "Value",
                        "Bound",
                        "Limit at 0%",
                        "Deviation used",
                        "Membership",
                        "Holds the result back?"));
        if (!summed) {
            page.freeze(2);
        }
        page.width(MEMBERSHIP, 18);
        for (Run run : results.runs()) {
            if (run.plan() != null) {
                List<String> bottlenecks =
                        run.advice() instanceof Advice.Improve improve ? improve.bottlenecks() : List.of();
                boolean priced = run.advice() instanceof Advice.Improve improve
                        && !improve.prices().isEmpty();
                rows(
                        page,
                        RunWords.label(run),
                        results,
                        run.plan(),
                        Set.copyOf(bottlenecks),
                        priced ? "yes" : "at its limit");
            }
        }
        if (own != null) {
            rows(page, Landmarks.OWN_PLAN, results, own.plan(), Set.of(), "");
        }
        if (page.nextRow() > header + 1) {
            page.dataBar(Block.inColumn(MEMBERSHIP, header + 1, page.nextRow() - 1));
            page.filter(new Block(header, 0, page.nextRow() - 1, MEMBERSHIP + 1));
        }
        results.runs().stream()
                .filter(run -> run.plan() == null)
                .forEach(run -> page.paragraph(
                        RunWords.label(run) + " has no plan. The Results sheet says why, or where to look.",
                        Look.TEXT));
        return page;
    }

    private static boolean summaries(Page page, Results results) {
        List<Outline.Table> blocks = results.outline().rowBlocks().stream()
                .filter(block -> block.size() > 1)
                .toList();
        for (Run run : results.runs()) {
            Plan plan = run.plan();
            if (plan != null) {
                blocks.forEach(block -> page.paragraph(
                        Entry.text(RunWords.label(run)).as(Look.STRONG),
                        Entry.text(BlockWords.summary(results, block, plan))));
            }
        }
        return !blocks.isEmpty();
    }

    private static void rows(
            Page page, String label, Results results, Plan plan, Set<String> bottlenecks, String flag) {
        Model model = results.model();
        for (int i = 0; i < model.rows().size(); i++) {
            Row row = model.rows().get(i);
            RowResult result = plan.rows().get(i);
            Bound bound = result.membership() == null ? null : row.bound();
            Side side = row.relation() == Relation.EQUAL
                            && bound != null
                            && result.value() > (bound.low() + bound.high()) / 2
                    ? Side.UPPER
                    : row.relation().sides().get(0);
            page.add(
                    Entry.text(label),
                    Entry.text(row.name()),
                    Entry.text(asks(row)),
                    bound != null && bound.on(side) == 0 && Math.abs(result.value()) < ROUNDING
                            ? Entry.number(0.0)
                            : Entry.number(result.value()),
                    Entry.number(bound == null ? null : bound.on(side)),
                    Entry.number(
                            bound == null
                                    ? null
                                    : bound.limit(side, 1, results.settings().outlook())),
                    bound != null && !row.isSoft() ? Entry.text("hard").right() : Entry.percent(result.used()),
                    Entry.rounded(result.membership() == null ? null : Rounded.share(result.membership())),
                    remark(result, bottlenecks.contains(row.name()) ? flag : "").right());
        }
    }

    private static Entry remark(RowResult result, String flag) {
        if (result.settled()) {
            return Entry.text("settled").as(Look.QUIET);
        }
        return result.broken()
                ? Entry.text("broken").as(Look.ALERT)
                : Entry.text(flag).as(Look.STRONG);
    }

    private static String asks(Row row) {
        return switch (row.relation()) {
                    case MINIMISE -> "lowest";
                    case MAXIMISE -> "highest";
                    case AT_MOST -> "at most";
                    case AT_LEAST -> "at least";
                    case EQUAL -> "equal to";
                }
                + (row.leftSide().isFuzzy()
                                || (row.bound() != null && row.bound().estimate() != null)
                        ? ", uncertain"
                        : "")
                + (row.weight() == 1 ? "" : ", weight " + Words.exact(row.weight()))
                + (row.priority() == null ? "" : ", priority " + row.priority());
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import leeway.result.Advice;
import leeway.result.Chance;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Fit;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.ChanceWords;
import leeway.words.OwnPlanWords;
import leeway.words.PriceWords;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.Landmarks;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.RunsTable;
import org.jspecify.annotations.Nullable;

/** The one page that answers the question: the sentence, the plan, the limits, and what would help. */
final class ResultsPage {
    private static final int MOST_OTHER_SENTENCES = 3;
    private static final int CHART_ROW = 2;

    private final LinkedPages sheets;
    private final Page page;
    private final Answers answers;
    private final Results results;
    private final Run featured;
    private final List<NamedPlan> plans;
    private final @Nullable OwnPlan own;
    private final QuestionPages questions;
    private final ChancesPage chances;

    ResultsPage(
            LinkedPages sheets, Answers answers, @Nullable OwnPlan own, QuestionPages questions, ChancesPage chances) {
        this.chances = chances;
        this.questions = questions;
        this.sheets = sheets;
        this.answers = answers;
        this.own = own;
        page = sheets.results();
        results = answers.base();
        featured = answers.featured();
        plans = NamedPlan.all(answers.shownRuns(), own);
    }

    /** The warnings come last, so that one more of them moves no figure. {@code furtherRemarks} go under the sentence. */
    void fill(List<String> furtherRemarks, Warnings warnings) {
        page.keepToOnePage();
        page.paragraph(
                Entry.text(RunWords.label(featured)).as(Look.LEAD_LABEL),
                Entry.text(RunWords.verdict(results, featured)).as(Look.LEAD));
        Chance chance = featured.chance();
        if (chance != null) {
            page.paragraph(ChanceWords.sentence(chance), Look.STRONG);
        }
        page.paragraph(remarks(furtherRemarks, warnings.count()), Look.TEXT);
        Plan plan = featured.plan();
        if (plan == null) {
            withoutPlan();
        } else {
            withPlan(plan);
        }
        notes();
        warnings.add(sheets);
    }

    private void withoutPlan() {
        NoPlanSection.add(sheets, featured, true);
        runsSideBySide();
        otherRuns();
    }

    private void withPlan(Plan plan) {
        boolean runsAreShown = new PlanSection(sheets, results, featured, plans).add();
        new ShownSection(sheets, results, featured, plans).add();
        LimitsSection limits = new LimitsSection(results, RunWords.label(featured), plan);
        limits.add(page, sheets.memberships());
        chances.addSummary(page, featured);
        steps();
        questions.addLines(page);
        if (!runsAreShown) {
            runsSideBySide();
        } else if (plans.size() > 1) {
            page.section("The other runs");
        }
        otherRuns();
        charts(limits);
    }

    private void runsSideBySide() {
        page.section("The runs side by side");
        new RunsTable(results, plans, List.of()).add(page);
    }

    private void sentence(Page target, Run run) {
        target.paragraph(
                Entry.text(RunWords.label(run)).as(Look.STRONG),
                Entry.text(ChanceWords.verdictWithChance(results, run)));
    }

    private String remarks(List<String> furtherRemarks, int warnings) {
        List<String> remarks = new ArrayList<>();
        if (answers.written() != null) {
            remarks.add("The plan of " + RunWords.label(featured) + " is written into your own cells, in this copy.");
        }
        List<String> withoutPlan = others().stream()
                .filter(run -> run.plan() == null)
                .map(RunWords::label)
                .toList();
        if (featured.plan() != null && !withoutPlan.isEmpty()) {
            remarks.add(Words.list(withoutPlan, "and") + " gave no plan.");
        }
        remarks.addAll(furtherRemarks);
        if (warnings > 0) {
            remarks.add("See " + Words.count(warnings, "warning") + " below.");
        }
        return String.join(" ", remarks);
    }

    private List<Run> others() {
        return answers.shownRuns().stream()
                .filter(run -> !RunWords.areAlike(run, featured))
                .toList();
    }

    /** Where a derived goal leaves the featured run with no steps, another run's are the best guide. */
    private void steps() {
        boolean isFullyMet = featured.threshold() == null && Objects.requireNonNull(featured.satisfaction()) >= 1;
        boolean isCrisp = results.model().isCrisp();
        if (isFullyMet && !isCrisp) {
            return;
        }
        Run advised = Stream.concat(Stream.of(featured), results.runs().stream())
                .filter(run -> !PriceWords.helpfulSteps(results, run).isEmpty())
                .findFirst()
                .orElse(null);
        Page prices = sheets.sensitivity();
        String sheet = Words.quoted(prices.name());
        if (advised == null && isFullyMet) {
            return;
        } else if (advised == null) {
            page.linkTo(prices, 0, "Leeway has no single step to suggest. The sheet " + sheet + " says what is known.");
            return;
        }
        page.section((isCrisp && featured.safety() == null ? "What" : RunWords.label(advised) + ": what")
                + " would help most, one change at a time");
        PriceWords.helpfulSteps(results, advised).forEach(step -> page.paragraph(step, Look.TEXT));
        if (advised.advice() instanceof Advice.Improve improve
                && (!improve.prices().isEmpty()
                        || improve.steps().size()
                                > PriceWords.helpfulSteps(results, advised).size())) {
            page.linkTo(
                    prices,
                    0,
                    (improve.prices().isEmpty() ? "Every step" : "Every price") + " is on the sheet " + sheet + ".");
        }
    }

    private void otherRuns() {
        List<Run> others = others();
        if (others.size() <= MOST_OTHER_SENTENCES) {
            others.forEach(run -> sentence(page, run));
        } else {
            sheets.continueElsewhere("A sentence for each is", large -> {
                large.section("The other runs");
                others.forEach(run -> sentence(large, run));
            });
        }
        if (own != null) {
            page.paragraph(
                    Entry.text(Landmarks.OWN_PLAN).as(Look.STRONG),
                    Entry.text("This is what your cells held. " + OwnPlanWords.verdict(own, results)));
        }
        Page sensitivity = sheets.sensitivity();
        int before = sensitivity.nextRow();
        others.forEach(run -> NoPlanSection.add(sheets, run, false));
        if (sensitivity.nextRow() > before) {
            page.linkTo(
                    sensitivity,
                    before + 1,
                    "The sheet " + Words.quoted(sensitivity.name())
                            + " lists what stands in the way of the other runs that have no plan.");
        }
    }

    private void notes() {
        boolean unproven = featured.status() == Status.FEASIBLE || featured.status() == Status.NOT_FOUND;
        if (!featured.notes().isEmpty()) {
            page.section(RunWords.label(featured) + (unproven ? ": why there is no proof" : ": notes"));
            featured.notes().forEach(note -> page.paragraph(note, Look.TEXT));
        }
    }

    /** They stand to the right of everything else. */
    private void charts(LimitsSection limits) {
        Fit fit = new Fit(page);
        int column = fit.widths().size();
        int row = CHART_ROW;
        for (Chart histogram : chances.page().charts()) {
            page.chart(histogram.borrowedFrom(chances.page(), row, column));
            row = fit.rowUnderSmallChart(row);
        }
        Page tradeOff = sheets.tradeOff();
        if (!tradeOff.charts().isEmpty() && TradeOffPage.slopes(results.tradeOff())) {
            page.chart(tradeOff.charts().get(0).borrowedFrom(tradeOff, row, column));
            row = fit.rowUnderSmallChart(row);
        }
        limits.chart(row, column).ifPresent(page::chart);
    }
}

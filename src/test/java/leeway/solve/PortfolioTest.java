package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import leeway.exact.ExactSolver;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Settings;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.reduce.Subtotals;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Cutoff;
import leeway.solve.Policy.Purpose;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Work that time cut off is made here by giving it none, so nothing depends on the clock. */
class PortfolioTest {
    /** Profit is 30 at threshold 0 and 24 at threshold 1. Doing nothing is a plan. */
    private static final Model SHOP = Models.of(
            1, Models.objective("Profit", Relation.MAXIMISE, 3), Models.row("Hours", Relation.AT_MOST, 8, 2, 1));

    private static Portfolio portfolioOf(Model model, @Nullable Portfolio parent) {
        return Portfolio.of(
                Subtotals.none(model), Settings.DEFAULTS, new ExactSolver(false), new Progress(step -> {}), parent);
    }

    private static Problem at(Model model, double threshold) {
        return Problem.ofRun(model, Settings.DEFAULTS, threshold);
    }

    @Test
    void aProblemIsLinearisedOnceAndSolvedOnce() {
        Model model = Sheets.model(
                        "Name|x|Relation|Bound|Deviation|Formula\nZ||max|||=MIN(B4,10-B4)\nCap|1|<=|3|1\nValue|0")
                .readModel();
        Portfolio portfolio = portfolioOf(model, null);
        Reduction first = portfolio.reductionOf(at(model, 0), Budget.open());
        Answer answer = portfolio.answer(at(model, 0), Purpose.RUN, Budget.open());

        assertThat(answer.reached()).isCloseTo(4, within(1e-6));
        assertThat(first.rewriting()).isNotNull();
        assertThat(portfolio.reductionOf(at(model, 0), Budget.open())).isSameAs(first);
        assertThat(portfolio.answer(at(model, 0), Purpose.GOAL, Budget.open()).history())
                .isSameAs(answer.history());
    }

    @Test
    void withNoTimeAnotherRunsPlanAnswersAndWithMoreTheSearchIsMadeAgain() {
        Portfolio portfolio = portfolioOf(SHOP, null);
        portfolio.answer(at(SHOP, 1), Purpose.RUN, Budget.open());

        Answer hurried = portfolio.answer(at(SHOP, 0), Purpose.RUN, Budget.in(0));
        assertThat(hurried.reached()).isCloseTo(24, within(1e-6));
        assertThat(hurried.status()).isEqualTo(Status.FEASIBLE);
        assertThat(hurried.history().cutoff()).isEqualTo(Cutoff.TIME_LIMIT);

        Answer again = portfolio.answer(at(SHOP, 0), Purpose.RUN, Budget.open());
        assertThat(again.reached()).isCloseTo(30, within(1e-6));
        assertThat(again.history().cutoff()).isNull();
    }

    @Test
    void goalsFromAPoorSearchAreDerivedAgainWhenARunBeatsThem() {
        Portfolio portfolio = portfolioOf(SHOP, null);
        DerivedGoals poor = DerivedGoals.derive(SHOP, portfolio, Purpose.GOAL, Budget.in(0));
        assertThat(poor.model().rows().get(0).bound().high()).isZero();
        assertThat(poor.areBeaten(portfolio)).isFalse();

        portfolio.answer(at(SHOP, 0.5), Purpose.RUN, Budget.open());
        assertThat(poor.areBeaten(portfolio)).isTrue();
        DerivedGoals better = DerivedGoals.derive(SHOP, portfolio, Purpose.GOAL, Budget.in(0));
        assertThat(better.model().rows().get(0).bound().high()).isCloseTo(27, within(1e-6));
        assertThat(better.proven()).isFalse();
    }

    @Test
    void aGoalWhoseSearchFailedIsDerivedOnceAnyPlanIsKnown() {
        Model busy =
                Models.of(1, SHOP.rows().get(0), SHOP.rows().get(1), Models.row("Orders", Relation.AT_LEAST, 5, 0, 1));
        Portfolio portfolio = portfolioOf(busy, null);
        assertThat(DerivedGoals.derive(busy, portfolio, Purpose.GOAL, Budget.in(0))
                        .failure())
                .isNotNull();

        portfolio.securePlan(at(busy, 0.5), Budget.open());
        assertThat(DerivedGoals.derive(busy, portfolio, Purpose.GOAL, Budget.in(0))
                        .failure())
                .isNull();
    }

    @Test
    void theUnchangedModelBorrowsAScenariosPlanOnlyIfItFits() {
        Portfolio unchanged = portfolioOf(SHOP, null);
        for (double hours : new double[] {7, 20}) {
            Model changed = SHOP.withRow(1, Models.row("Hours", Relation.AT_MOST, hours, 0, 1));
            portfolioOf(changed, unchanged).answer(at(changed, 1), Purpose.RUN, Budget.open());
        }
        unchanged.known().borrow(unchanged.answer(at(SHOP, 1), Purpose.RUN, Budget.in(0)), Budget.open());

        assertThat(unchanged.answer(at(SHOP, 1), Purpose.RUN, Budget.in(0)).reached())
                .isCloseTo(21, within(1e-6));
    }

    @Test
    void aScenarioTakesAnothersPlanAsItsFirstWithoutSearching() {
        Model busy =
                Models.of(1, SHOP.rows().get(0), SHOP.rows().get(1), Models.row("Orders", Relation.AT_LEAST, 5, 0, 1));
        Portfolio unchanged = portfolioOf(SHOP, null);
        Portfolio second = portfolioOf(busy, unchanged);
        assertThat(second.securePlan(at(busy, 1), Budget.in(0))).isFalse();

        portfolioOf(busy, unchanged).answer(at(busy, 1), Purpose.RUN, Budget.open());
        assertThat(second.securePlan(at(busy, 1), Budget.in(0))).isTrue();
    }
}

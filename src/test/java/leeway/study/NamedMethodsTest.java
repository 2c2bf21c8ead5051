package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import leeway.Leeway;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One test for each line of the table of named methods in docs/method.md. Each answer is worked out by hand from the method's own definition. */
class NamedMethodsTest {
    private static final Offset<Double> EXACTLY = within(1e-6);
    private static final Row HOURS = Models.row("Hours", Relation.AT_MOST, 100, 20, 10);
    private static final Row FEE = Models.objective("Fee", Relation.MAXIMISE, 5);

    private static LeftSide triangle(double low, double peak, double high) {
        return LeftSide.of(List.of(Coefficient.triangle(low, peak, high)));
    }

    /** (5x - 50) / 20 = (120 - 10x) / 20 at x = 34 / 3. */
    @Test
    void zimmermannMeetsAGoalAndALimitEqually() {
        Model model = Models.of(1, Models.row("Fee", Relation.MAXIMISE, 70, 20, 5), HOURS);
        assertThat(Models.maxMin(model, Settings.DEFAULTS).satisfaction()).isCloseTo(1 / 3.0, EXACTLY);
    }

    /** The strict optimum is 50 and the loose one 60, so the two memberships cross halfway. */
    @Test
    void wernersTakesTheGoalFromTheTwoOptima() {
        Run run = Models.maxMin(Models.of(1, FEE, HOURS), Settings.DEFAULTS);
        assertThat(run.satisfaction()).isCloseTo(0.5, EXACTLY);
        assertThat(run.z()).isCloseTo(55, EXACTLY);
    }

    @Test
    void verdegayGivesTheOptimumAtEveryLevel() {
        assertThat(Leeway.solve(Models.of(1, FEE, HOURS), Settings.DEFAULTS)
                        .tradeOff()
                        .points())
                .hasSize(11)
                .allSatisfy(point -> assertThat(point.z()).isCloseTo(60 - 10 * point.threshold(), EXACTLY));
    }

    /** The credibility that (a; b; c) is at most r, for r from b to c, is (r + c - 2b) / (2c - 2b). It is 0.9 at r = 13.2. */
    @Test
    void aCredibilityOfAlphaIsCautiousAtTwiceAlphaLessOne() {
        Model model = Models.of(1, FEE, Row.of("Hours", triangle(8, 10, 14), Relation.AT_MOST, Bound.of(100, 0)));
        Run run = Models.threshold(model, Settings.DEFAULTS.withOutlook(Outlook.CAUTIOUS), 2 * 0.9 - 1);
        assertThat(run.z()).isCloseTo(500 / 13.2, EXACTLY);
    }

    /** The index (a + 2b + c) / 4 is 10.5 for the hours. It ranks the margin (4; 5; 12) above 6, though its peak is lower. */
    @Test
    void yagersIndexIsExpectedAtAHalf() {
        Coefficient hours = Coefficient.triangle(8, 10, 14);
        Model model = Models.of(
                2,
                Row.of(
                        "Fee",
                        LeftSide.of(List.of(Coefficient.triangle(4, 5, 12), Coefficient.exactly(6))),
                        Relation.MAXIMISE,
                        null),
                Row.of("Hours", LeftSide.of(List.of(hours, hours)), Relation.AT_MOST, Bound.of(105, 0)));

        List<Double> plan = Models.threshold(model, Settings.DEFAULTS.withOutlook(Outlook.EXPECTED), 0.5)
                .plan()
                .values();

        assertThat(plan.get(0)).isCloseTo(10, EXACTLY);
        assertThat(plan.get(1)).isCloseTo(0, EXACTLY);
    }

    /** The expected intervals are [9, 12] and [95, 110]. At 0.8, (0.2 × 9 + 0.8 × 12) x <= 0.8 × 95 + 0.2 × 110. */
    @Test
    void jimenezCrossesTheExpectedIntervals() {
        Bound about = Bound.about(Coefficient.triangle(90, 100, 120), 0);
        Model model = Models.of(1, FEE, Row.of("Hours", triangle(8, 10, 14), Relation.AT_MOST, about));

        Run run = Models.threshold(model, Settings.DEFAULTS.withOutlook(Outlook.EXPECTED), 0.8);

        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(5 * 98 / 11.4, EXACTLY);
    }

    /** The memberships x and 1 - x weigh 3 to 1. So x = 1 gives 0.75 (1 - Gamma), and x = 0.5 gives 0.5. */
    @ParameterizedTest
    @CsvSource({
        "0.2,AUTO,1,0.6",
        "0.6,AUTO,0.5,0.5",
        "0.2,ANNEAL,1,0.6",
        "0.6,ANNEAL,0.5,0.5",
        "0,AUTO,1,0.75",
        "1,AUTO,0.5,0.5"
    })
    void torabiAndHassiniBlendTheWorstWithTheMean(double gamma, Engine engine, double x, double satisfaction) {
        Model model = Models.of(
                1,
                Models.row("More", Relation.AT_LEAST, 1, 1, 1).withWeight(3),
                Models.row("Less", Relation.AT_MOST, 0, 1, 1));

        Run run = Models.maxMin(
                model,
                Models.using(engine).withAggregation(Aggregation.TORABI_HASSINI).withGamma(gamma));

        assertThat(run.status()).isEqualTo(engine == Engine.AUTO ? Status.OPTIMAL : Status.FEASIBLE);
        assertThat(run.plan().values().get(0)).isCloseTo(x, EXACTLY);
        assertThat(run.satisfaction()).isCloseTo(satisfaction, EXACTLY);
    }
}

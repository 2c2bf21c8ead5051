package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import leeway.Leeway;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Shape;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ties, derived goals and limits, on models small enough to solve by hand. */
class StudyTest {
    @ParameterizedTest
    @EnumSource(Engine.class)
    void noRowIsLeftWorseOffForNothing(Engine engine) {
        Model model = Models.of(
                2,
                Models.row("More", Relation.MAXIMISE, 10, 10, 1),
                Models.row("Less", Relation.AT_MOST, 0, 10, 1),
                Models.row("Aside", Relation.AT_LEAST, 8, 8, 0, 1),
                Models.row("Cap", Relation.AT_MOST, 7, 0, 0, 1));
        for (Run run : Leeway.solve(model, Models.using(engine)).runs()) {
            assertThat(run.satisfaction()).isCloseTo(0.5, within(1e-7));
            assertThat(run.plan().rows().get(2).membership()).isCloseTo(0.875, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void whenAllIsMetTheFirstObjectiveStillImproves(Engine engine) {
        Run run = Models.maxMin(
                Models.of(
                        1,
                        Models.row("Profit", Relation.MAXIMISE, 3, 1, 1),
                        Models.row("Cap", Relation.AT_MOST, 9, 2, 1)),
                Models.using(engine));
        assertThat(run.satisfaction()).isCloseTo(1, within(1e-9));
        assertThat(run.z()).isCloseTo(9, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aDerivedGoalSpansTheLooseAndTheStrictOptimum(Engine engine) {
        Results results = Leeway.solve(
                Models.of(
                        1,
                        Models.objective("Profit", Relation.MAXIMISE, 2),
                        Models.row("Cap", Relation.AT_MOST, 10, 4, 1)),
                Models.using(engine));
        assertThat(results.model().rows().get(0).bound()).isEqualTo(Bound.of(28, 8));
        assertThat(results.runs().get(0).z()).isCloseTo(24, within(1e-7));
    }

    @Test
    void aDerivedGoalStopsAtTheHighestThresholdThatHasAPlan() {
        Results results = Leeway.solve(
                Models.of(
                        1,
                        Models.objective("Profit", Relation.MAXIMISE, 1),
                        Models.row("Cap", Relation.AT_MOST, 10, 4, 1),
                        Models.row("Floor", Relation.AT_LEAST, 11, 0, 1)),
                Settings.DEFAULTS);
        assertThat(results.model().rows().get(0).bound().deviation()).isCloseTo(3, within(1e-9));
        assertThat(results.tradeOff().highestThreshold()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void aLimitThatCancelsToZeroIsMetByZero() {
        Model model = Models.of(
                1, Models.objective("Cost", Relation.MINIMISE, 1), Models.row("Empty", Relation.AT_LEAST, 1, 3, 0));
        assertThat(Models.maxMin(model, Settings.DEFAULTS).satisfaction()).isCloseTo(2 / 3.0, within(1e-9));
    }

    @Test
    void aRowsOwnThresholdIsAFloorInMaxMinAndReplacesTheRunsThreshold() {
        Row cap = new Row("Cap", LeftSide.of(1), Relation.AT_MOST, Bound.of(0, 10), Shape.LINEAR, 0.8);
        assertThat(Leeway.solve(Models.of(1, Models.row("More", Relation.MAXIMISE, 10, 10, 1), cap), Settings.DEFAULTS)
                        .runs())
                .allSatisfy(run -> assertThat(run.z()).isCloseTo(2, within(1e-9)));
    }

    /** Memberships are x and 1 - 2x/3 on x from 0 to 1. */
    @ParameterizedTest
    @CsvSource({"MIN,0.6", "PRODUCT,0.375", "LUKASIEWICZ,0.3333333333", "MEAN,0.6666666667", "HAMACHER,0.4348469228"})
    void theAnnealerReachesTheOptimumOfEachAggregation(Aggregation aggregation, double best) {

        Model model = Models.of(
                1, Models.row("Up", Relation.AT_LEAST, 1, 1, 1), Models.row("Down", Relation.AT_MOST, 0, 1.5, 1));
        assertThat(Models.maxMin(model, Models.using(Engine.ANNEAL).withAggregation(aggregation))
                        .satisfaction())
                .isCloseTo(best, within(1e-6));
    }

    @Test
    void theExactEngineRefusesWhatItCannotProve() {
        assertThatThrownBy(() -> Leeway.solve(
                        Models.truckFleet(), Models.using(Engine.EXACT).withAggregation(Aggregation.PRODUCT)))
                .hasMessageContaining("product aggregation is not linear");
        assertThat(Models.maxMin(Models.truckFleet(), Settings.DEFAULTS.withAggregation(Aggregation.PRODUCT))
                        .status())
                .isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aRunWithNoTimeSaysSoAndClaimsNoProof(Engine engine) {
        Run run = Models.maxMin(Models.truckFleet(), Models.using(engine).withTimeLimit(1e-9));
        assertThat(run.status()).isIn(Status.FEASIBLE, Status.NOT_FOUND);
        assertThat(run.search().cutShort()).isTrue();
    }

    @Test
    void withNoTimeToSearchDoingNothingIsStillAPlan() {
        Model model = Models.of(
                2,
                Models.objective("Profit", Relation.MAXIMISE, 1, 1),
                Models.row("Cap", Relation.AT_MOST, 1, 0, 9, 9));
        assertThat(Models.threshold(model, Models.using(Engine.ANNEAL).withTimeLimit(1e-9), 1)
                        .plan())
                .isNotNull();
    }

    @Test
    void anInterruptCancelsTheWork() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Leeway.solve(Models.whole(Models.truckFleet()), Settings.DEFAULTS))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}

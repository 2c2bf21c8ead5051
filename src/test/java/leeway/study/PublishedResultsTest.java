package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.OwnPlan;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Stage;
import leeway.result.Status;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's truck fleet against its true optima, which are from HiGHS, and against its own tables. */
class PublishedResultsTest {
    private static final List<Double> THRESHOLDS = List.of(0.0, 0.43, 0.6, 1.0);

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineReachesTheTrueOptima(Engine engine) {
        List<Run> runs = Leeway.solve(Models.truckFleet(), Models.using(engine).withThresholds(THRESHOLDS))
                .runs();
        assertThat(runs.get(0).satisfaction()).isCloseTo(Models.FLEET_SATISFACTION, within(1e-8));
        assertThat(runs.get(0).plan().values().stream().mapToDouble(x -> x).toArray())
                .containsExactly(new double[] {8.568964, 14.347104, 0, 61.009936}, within(1e-6));
        assertThat(runs.stream().mapToDouble(Run::z).toArray())
                .containsExactly(
                        new double[] {Models.FLEET_COST, 3_864_975, 3_986_439.25, 4_034_460, 4_147_450}, within(0.01));
        assertThat(runs)
                .extracting(Run::status)
                .containsOnly(engine == Engine.ANNEAL ? Status.FEASIBLE : Status.OPTIMAL);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineFindsTheBestFleetOfWholeTrucks(Engine engine) {
        List<Run> runs = Leeway.solve(
                        Models.whole(Models.truckFleet()), Models.using(engine).withThresholds(THRESHOLDS))
                .runs();
        assertThat(runs.get(0).satisfaction()).isCloseTo(0.4224, within(1e-9));
        assertThat(runs.subList(1, 5))
                .extracting(Run::z)
                .containsExactly(3_893_500.0, 3_989_700.0, 4_035_000.0, 4_166_000.0);
        assertThat(runs.get(0).plan().values()).allMatch(trucks -> trucks == Math.rint(trucks));
    }

    @Test
    void thePaperScheduleComesAsNearAsThePaperDid() {
        List<Run> runs = Leeway.solve(
                        Models.truckFleet(),
                        Models.using(Engine.ANNEAL).withSchedule(Schedule.PAPER).withThresholds(List.of(0.43, 0.6)))
                .runs();
        assertThat(runs.get(0).satisfaction()).isBetween(0.42, Models.FLEET_SATISFACTION);
        assertThat(runs.get(1).z()).isCloseTo(3_987_394, withinPercentage(0.2));
        assertThat(runs.get(2).z()).isCloseTo(4_035_284, withinPercentage(0.2));
        // 0.99 to the power of 917 is the first below 0.0001; 400 stages try 200 neighbours and the rest 250.
        assertThat(runs.get(0).search().convergence())
                .hasSize(917)
                .last()
                .extracting(Stage::evaluations)
                .isEqualTo(400 * 200 + 517 * 250L);
    }

    @Test
    void thePapersOwnPlanHasTheMembershipsOfItsTable3() {
        double[] table2 = {13.98, 5.16, 1.5, 63.28};
        Model model = new Model(
                IntStream.range(0, 4)
                        .mapToObj(j -> new Variable("x" + j, 0, 100, false, table2[j]))
                        .toList(),
                Models.truckFleet().rows());
        OwnPlan own = Leeway.solve(model, Settings.DEFAULTS).ownPlan();
        assertThat(own.plan().rows().stream().mapToDouble(RowResult::membership).toArray())
                .containsExactly(new double[] {0.43, 0.43, 0.43, 1}, within(0.005));
        assertThat(own.broken()).isEmpty();
    }
}

package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.TradeOff;
import leeway.testing.Models;
import leeway.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of linear models. The two engines share no search, so each is the other's reference. */
class EnginesAgreeTest {
    /** That much is plain without any solver. */
    private static boolean hasFalseRow(Run run) {
        return run.advice() instanceof Advice.Mend mend
                && mend.conflict() != null
                && mend.conflict().rows().size() == 1
                && mend.conflict().limits().isEmpty();
    }

    private static final String SEEDS = "leeway.testing.RandomModels#seeds";

    @ParameterizedTest
    @MethodSource(SEEDS)
    void theAnnealerReachesWhatTheExactEngineProves(int seed) {
        Model model = RandomModels.linear(seed);
        if (seed % 5 == 0) {
            model = model.withRow(0, model.rows().get(0).withBound(null));
        }
        List<Run> proven = Leeway.solve(model, Models.using(Engine.EXACT)).runs();
        List<Run> annealed =
                Leeway.solve(model, Models.using(Engine.ANNEAL).withSeed(seed)).runs();
        for (int k = 0; k < proven.size(); k++) {
            assertThat(proven.get(k).status()).isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
            assertThat(annealed.get(k).status())
                    .isEqualTo(
                            switch (proven.get(k).status()) {
                                case OPTIMAL -> Status.FEASIBLE;
                                case INFEASIBLE -> hasFalseRow(annealed.get(k)) ? Status.INFEASIBLE : Status.NOT_FOUND;
                                default -> Status.UNBOUNDED;
                            });
            assertSameOptimum(annealed.get(k), proven.get(k));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theEnginesAgreeOnALargerModelWithEqualitiesAndMixedUnits(int seed) {
        Random random = new Random(seed);
        double[] units =
                random.doubles(60, -3, 3).map(power -> Math.pow(10, power)).toArray();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i <= 30; i++) {
            double[] plain = random.doubles(60)
                    .map(share -> rows.size() < 2 || share < 0.4 ? 1 + 9 * random.nextDouble() : 0)
                    .toArray();
            double[] scaled =
                    IntStream.range(0, 60).mapToDouble(j -> plain[j] * units[j]).toArray();
            double sum = Arrays.stream(plain).sum();
            if (i == 0) {
                rows.add(Models.objective("Profit", Relation.MAXIMISE, scaled));
            } else if (i % 5 == 0) {
                rows.add(Models.row("r" + i, Relation.EQUAL, sum, 0, scaled));
            } else {
                rows.add(Models.row("r" + i, Relation.AT_MOST, sum, sum / 10, scaled));
            }
        }
        Model model = new Model(Models.variables(60), rows);
        Run proven = Models.maxMin(model, Models.using(Engine.EXACT));
        assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
        assertSameOptimum(Models.maxMin(model, Models.using(Engine.ANNEAL)), proven);
    }

    @Test
    void theRandomModelsCoverEveryOutcome() {
        assertThat(RandomModels.seeds()
                        .mapToObj(seed -> Models.threshold(RandomModels.linear(seed), Models.using(Engine.EXACT), 0.5)
                                .status()))
                .contains(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void rescalingAColumnAndReorderingRowsLeavesTheOptimumAlone(int seed) {
        Model model = RandomModels.linear(seed);
        double unit = seed % 2 == 0 ? 1e4 : 3e-5;
        List<Variable> variables = new ArrayList<>(model.variables());
        variables.set(
                0,
                variables
                        .get(0)
                        .between(
                                variables.get(0).minimum() / unit,
                                variables.get(0).maximum() / unit));
        List<Row> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            double[] coefficients = new double[variables.size()];
            for (int k = 0; k < row.leftSide().termCount(); k++) {
                coefficients[row.leftSide().variable(k)] =
                        row.leftSide().coefficient(k).centre();
            }
            coefficients[0] *= unit;
            rows.add(Row.of(row.name(), LeftSide.of(coefficients), row.relation(), row.bound()));
        }
        Collections.shuffle(rows, new Random(seed));
        Settings settings = Models.using(Engine.ANNEAL);
        assertSameOptimum(Models.maxMin(new Model(variables, rows), settings), Models.maxMin(model, settings));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aHigherThresholdNeverImprovesZ(int seed) {
        Model model = RandomModels.linear(seed);
        int sign = model.rows().get(0).relation().sides().get(0).sign();
        List<TradeOff.Point> points = Leeway.solve(model, Models.using(seed % 2 == 0 ? Engine.ANNEAL : Engine.AUTO))
                .tradeOff()
                .points();
        assertThat(points).hasSizeBetween(11, 12);
        double last = Double.NEGATIVE_INFINITY;
        for (TradeOff.Point point : points) {
            double withoutPlan =
                    point.status() == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            double loss = point.z() != null ? sign * point.z() : withoutPlan;
            assertThat(loss).isGreaterThanOrEqualTo(Double.isFinite(last) ? last - 1e-7 * (1 + Math.abs(last)) : last);
            last = loss;
        }
    }

    @Test
    void aSeedGivesTheSameSearchWhateverElseIsRunning() {
        Settings settings = Models.using(Engine.ANNEAL).withSeed(5);
        Run alone = Models.maxMin(Models.truckFleet(), settings);
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(unused ->
                                Models.maxMin(Models.truckFleet(), settings).search()))
                .containsOnly(alone.search());
        assertThat(Models.maxMin(Models.truckFleet(), settings.withSeed(6)).search())
                .isNotEqualTo(alone.search());
    }

    private static void assertSameOptimum(Run run, Run reference) {
        assertThat(run.plan() == null).isEqualTo(reference.plan() == null);
        if (reference.plan() != null && reference.threshold() == null) {
            assertThat(run.satisfaction()).isCloseTo(reference.satisfaction(), within(1e-6));
        } else if (reference.plan() != null) {
            assertThat(run.z()).isCloseTo(reference.z(), within(1e-6 * Math.max(1, Math.abs(reference.z()))));
        }
    }
}

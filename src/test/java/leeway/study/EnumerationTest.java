package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Side;
import leeway.result.Run;
import leeway.testing.RandomModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models with every option mixed in, against plain enumeration of their plans. */
class EnumerationTest {
    private static final String SEEDS = "seeds";

    /** Half as many as usual, since each is annealed at length. */
    static IntStream seeds() {
        return RandomModels.seeds().limit(RandomModels.seeds().count() / 2);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void wholeNumbersReachTheBestOfAllPlans(int seed) {
        Model model = RandomModels.everything(seed, true);
        Settings settings = settings(seed).withEngine(seed % 8 < 2 ? Engine.ANNEAL : Engine.AUTO);
        List<Run> runs = Leeway.solve(model, settings).runs();
        OptionalDouble satisfaction = bestSatisfaction(model, settings, 1);
        OptionalDouble objective = bestObjective(model, settings, 1);
        assertThat(runs.get(0).plan() != null).isEqualTo(satisfaction.isPresent());
        assertThat(runs.get(1).plan() != null).isEqualTo(objective.isPresent());
        satisfaction.ifPresent(best -> assertThat(runs.get(0).satisfaction()).isCloseTo(best, within(1e-6)));
        objective.ifPresent(best ->
                assertThat(objective(model, settings, values(runs.get(1)))).isCloseTo(best, within(1e-6)));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void fractionsDoAtLeastAsWellAsAnyPointOfAGrid(int seed) {
        Model model = RandomModels.everything(seed, false);
        Settings settings = settings(seed).withEngine(seed % 8 < 4 ? Engine.ANNEAL : Engine.AUTO);
        List<Run> runs = Leeway.solve(model, settings).runs();
        assertThat(Objects.requireNonNullElse(runs.get(0).satisfaction(), -1.0))
                .isGreaterThanOrEqualTo(bestSatisfaction(model, settings, 10).orElse(-1) - 1e-5);
        bestObjective(model, settings, 10)
                .ifPresent(best -> assertThat(objective(model, settings, values(runs.get(1))))
                        .isGreaterThan(best - 1e-6));
    }

    private static Settings settings(int seed) {
        return Settings.DEFAULTS
                .withAggregation(seed % 7 < 6 ? Aggregation.values()[seed % 7] : Aggregation.MIN)
                .withOutlook(Outlook.values()[seed / 2 % 3])
                .withTimeLimit(10);
    }

    private static OptionalDouble bestSatisfaction(Model model, Settings settings, int steps) {
        return grid(model, steps)
                .filter(x -> holds(model.rows(), settings, x, 0))
                .mapToDouble(x -> settings.aggregation()
                        .of(model.rows().stream()
                                .mapToDouble(row -> row.membershipAt(x, settings.outlook()))
                                .toArray()))
                .max();
    }

    private static OptionalDouble bestObjective(Model model, Settings settings, int steps) {
        return grid(model, steps)
                .filter(x -> holds(model.rows().subList(1, model.rows().size()), settings, x, 0.5))
                .mapToDouble(x -> objective(model, settings, x))
                .max();
    }

    private static boolean holds(List<Row> rows, Settings settings, double[] x, double threshold) {
        return rows.stream()
                .allMatch(row ->
                        row.usedAt(x, settings.outlook()) <= row.shape().usedAt(row.thresholdOr(threshold)) + 1e-12);
    }

    private static double objective(Model model, Settings settings, double[] x) {
        Row row = model.rows().get(0);
        double used = settings.outlook() == Outlook.EXPECTED ? 0.5 : row.shape().usedAt(0.5);
        return row.leftSide().valueAt(x, settings.outlook(), Side.LOWER, used);
    }

    private static double[] values(Run run) {
        return run.plan().values().stream().mapToDouble(x -> x).toArray();
    }

    private static Stream<double[]> grid(Model model, int stepsPerUnit) {
        int side = 6 * stepsPerUnit + 1;
        return IntStream.range(0, side * side * side)
                .mapToObj(k -> IntStream.of(k % side, k / side % side, k / side / side)
                        .mapToDouble(step -> (double) step / stepsPerUnit - 2)
                        .toArray())
                .filter(model::allows);
    }
}

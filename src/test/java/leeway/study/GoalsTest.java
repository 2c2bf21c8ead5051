package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import leeway.model.Shape;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Level;
import leeway.result.PayOff;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Weights, priorities and even ties: by hand, against enumeration, and by what must hold of any model. */
class GoalsTest {
    private static final String SEEDS = "leeway.testing.RandomModels#seeds";

    /** Towns that each want 100 and share a stock. */
    private static Model towns(int count, double stock) {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, count)
                .forEach(j -> rows.add(Row.of(
                        "t" + j,
                        LeftSide.sparse(new int[] {j}, new double[] {1}),
                        Relation.AT_LEAST,
                        Bound.of(100, 100))));
        rows.add(Models.row(
                "Stock",
                Relation.AT_MOST,
                stock,
                0,
                DoubleStream.generate(() -> 1).limit(count).toArray()));
        return new Model(Models.variables(count), rows);
    }

    private static Model changed(Model model, int row, UnaryOperator<Row> change) {
        return model.withRow(row, change.apply(model.rows().get(row)));
    }

    private static double[] memberships(Model model) {
        Run run = Models.maxMin(model, Settings.DEFAULTS);
        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        return run.plan().rows().stream().mapToDouble(RowResult::membership).toArray();
    }

    private static void assertPlan(Run run, double... values) {
        assertThat(run.plan().values().stream().mapToDouble(value -> value).toArray())
                .containsExactly(values, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void equalTownsShareEquallyWhatTheWorstOneCannotUse(Engine engine) {
        Model model = towns(3, 140);
        List<Variable> capped = List.of(
                Variable.continuous("Island").between(0, 20),
                model.variables().get(1),
                model.variables().get(2));

        assertPlan(Models.maxMin(new Model(capped, model.rows()), Models.using(engine)), 20, 60, 60);
        assertPlan(Models.maxMin(towns(3, 150), Models.using(engine).withAggregation(Aggregation.MEAN)), 50, 50, 50);
    }

    @ParameterizedTest
    @CsvSource({"MIN,80,60,0.8", "MEAN,100,40,0.8", "PRODUCT,100,40,0.7", "LUKASIEWICZ,100,40,0.7"})
    void twiceTheWeightMissesHalfAsMuchOrCountsTwice(
            Aggregation aggregation, double first, double second, double satisfaction) {
        Run run = Models.maxMin(
                changed(towns(2, 140), 0, row -> row.withWeight(2)), Settings.DEFAULTS.withAggregation(aggregation));

        assertPlan(run, first, second);
        assertThat(run.satisfaction()).isCloseTo(satisfaction, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anEarlierPriorityGivesWayToNoLaterOne(Engine engine) {
        Run run = Models.maxMin(
                changed(changed(towns(3, 160), 2, row -> row.withPriority(1)), 0, row -> row.withWeight(1000)),
                Models.using(engine));

        assertPlan(run, 60, 0, 100);
        assertThat(run.plan().levels()).extracting(Level::priority).containsExactly(1, null);
    }

    @Test
    void aPriceBelongsToTheFirstLevelThatIsShort() {
        Model model = changed(changed(towns(3, 160), 2, row -> row.withPriority(1)), 1, row -> row.withPriority(2));

        assertThat(((Advice.Improve) Models.maxMin(model, Settings.DEFAULTS).advice()).prices())
                .allMatch(price -> price.priority() == 2)
                .anySatisfy(price -> assertThat(List.of(price.row(), Math.round(price.perBound() * 1e6)))
                        .containsExactly("Stock", 10_000L));
    }

    /** The Bound is 100, and the other row pulls it to 0 or to 200. */
    @ParameterizedTest
    @CsvSource({"5,20,MINIMISE,97.5", "5,20,MAXIMISE,110", "0,20,MINIMISE,100"})
    void eachSideOfAnEqualityHasItsOwnDeviation(double below, double above, Relation pull, double z) {
        Model model = Models.of(
                1,
                Models.objective("Z", pull, 1),
                Row.of("Near", LeftSide.of(1), Relation.EQUAL, Bound.of(100, 0).withDeviations(below, above)));

        assertThat(Leeway.solve(model, Settings.DEFAULTS).runs())
                .allSatisfy(run -> assertThat(run.z()).isCloseTo(z, within(1e-7)));
    }

    /** At 0.5, the limit is 200 + (10 + 6) / 2 hopefully, and 196 + (10 + 4) / 2 cautiously. */
    @ParameterizedTest
    @CsvSource({"OPTIMISTIC,208", "CAUTIOUS,203"})
    void anUncertainBoundsSpreadCountsAsLeeway(Outlook outlook, double z) {
        Model model = Models.of(
                1,
                Models.objective("Z", Relation.MAXIMISE, 1),
                Row.of("Cap", LeftSide.of(1), Relation.AT_MOST, Bound.about(Coefficient.triangle(196, 200, 206), 10)));

        assertThat(Models.threshold(model, Settings.DEFAULTS.withOutlook(outlook), 0.5)
                        .z())
                .isCloseTo(z, within(1e-9));
    }

    /** With x at its most, y can still be 4; so its goal spans 4 to 10, and not 0 to 10. */
    @Test
    void aDerivedGoalTakesNoEndFromADominatedPlan() {
        Results results = Leeway.solve(
                Models.of(
                        2,
                        Models.objective("X", Relation.MAXIMISE, 1),
                        Models.objective("Y", Relation.MAXIMISE, 0, 1),
                        Models.row("Both", Relation.AT_MOST, 10, 0, 1, 1),
                        Models.row("Cap", Relation.AT_MOST, 6, 0, 1)),
                Settings.DEFAULTS);

        assertThat(results.model().rows().get(1).bound()).isEqualTo(Bound.of(10, 6));
        assertThat(results.payOffs()).extracting(PayOff::values).containsExactly(List.of(6.0, 4.0), List.of(0.0, 10.0));
    }

    /** Demands on a few shared stocks, with weights and two levels. */
    private static Model random(int seed, boolean whole) {
        Random random = new Random(seed * 331L);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            double[] uses = random.ints(4, 0, 3).asDoubleStream().toArray();
            double wanted = 4 + random.nextInt(9);
            rows.add(Models.row("r" + i, Relation.AT_LEAST, wanted, wanted, uses)
                    .withWeight(1 + random.nextInt(3))
                    .withPriority(!whole && i < 3 ? 1 : null));
        }
        rows.add(Models.row(
                "Stock",
                Relation.AT_MOST,
                6 + random.nextInt(5),
                0,
                random.ints(4, 1, 4).asDoubleStream().toArray()));
        return new Model(Collections.nCopies(4, new Variable("x", 0, 4, whole, null)), rows);
    }

    private static Model eachRow(Model model, UnaryOperator<Row> change) {
        return new Model(model.variables(), model.rows().stream().map(change).toList());
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void weightsAndOrderChangeOnlyWhatTheyShould(int seed) {
        Model model = random(seed, false);
        double[] before = memberships(model);
        List<Row> reversed = new ArrayList<>(model.rows());
        Collections.reverse(reversed);
        double[] backwards = memberships(new Model(model.variables(), reversed));

        assertThat(memberships(eachRow(model, row -> row.withWeight(7))))
                .containsExactly(memberships(eachRow(model, row -> row.withWeight(1))), within(1e-6));
        assertThat(memberships(changed(model, seed % 6, row -> row.withWeight(row.weight() * 3)))[seed % 6])
                .isGreaterThanOrEqualTo(before[seed % 6] - 1e-6);
        assertThat(Arrays.copyOf(memberships(changed(model, 4, row -> row.withWeight(50))), 3))
                .containsExactly(Arrays.copyOf(before, 3), within(1e-6));
        assertThat(IntStream.range(0, before.length)
                        .mapToDouble(i -> backwards[before.length - 1 - i])
                        .toArray())
                .containsExactly(before, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void wholeNumbersAreAsEvenAsAnyPlan(int seed) {
        Model model = eachRow(
                random(seed, true),
                row -> seed % 3 == 0 ? Models.shaped(row, Shape.CONVEX).withWeight(row.weight()) : row);
        Function<double[], long[]> shortfalls = x -> model.rows().stream()
                .mapToLong(row -> -Math.round(1e7 * row.weight() * (1 - row.membershipAt(x, Outlook.OPTIMISTIC))))
                .sorted()
                .map(value -> -value)
                .toArray();
        long[] evenest = IntStream.range(0, 625)
                .mapToObj(k -> IntStream.of(k % 5, k / 5 % 5, k / 25 % 5, k / 125)
                        .asDoubleStream()
                        .toArray())
                .filter(x -> model.rows().get(6).holdsAt(x, Outlook.OPTIMISTIC, 0))
                .map(shortfalls)
                .min(Arrays::compare)
                .orElseThrow();

        assertThat(shortfalls.apply(
                        Models.maxMin(model, Models.using(seed % 10 == 1 ? Engine.ANNEAL : Engine.EXACT))
                                .plan()
                                .values()
                                .stream()
                                .mapToDouble(x -> x)
                                .toArray()))
                .isEqualTo(evenest);
    }
}

package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Bound;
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
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Big Ms and money to the cent, against enumeration in whole-number arithmetic. */
class BigNumbersTest {
    private static Run solved(List<Variable> variables, List<Row> rows) {
        return Models.threshold(new Model(variables, rows), Settings.DEFAULTS.withTimeLimit(20), 1);
    }

    private static void assertProven(Run run, double z) {
        assertThat(run.status()).as("%s", run.notes()).isEqualTo(Status.OPTIMAL);
        assertThat(run.z()).isCloseTo(z, within(1e-7 * (1 + Math.abs(z))));
    }

    private static List<Variable> binaries(int count) {
        return Collections.nCopies(count, Variable.integer("y").between(0, 1));
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aCentOverTheBudgetIsOver(int seed) {
        Random random = new Random(seed * 101L);
        long[] cents =
                random.longs(10, 1, (long) Math.pow(10, 6 + seed % 5) * 2).toArray();
        double[] gains = random.ints(10, 1, 30).asDoubleStream().toArray();
        IntFunction<IntStream> chosen = bits -> IntStream.range(0, 10).filter(j -> (bits >> j & 1) == 1);
        IntToDoubleFunction gain =
                bits -> chosen.apply(bits).mapToDouble(j -> gains[j]).sum();
        ToLongFunction<Integer> cost =
                bits -> chosen.apply(bits).mapToLong(j -> cents[j]).sum();
        LongFunction<Integer> best = limit -> IntStream.range(0, 1024)
                .boxed()
                .filter(bits -> cost.applyAsLong(bits) <= limit)
                .max(Comparator.comparingDouble(gain::applyAsDouble))
                .orElseThrow();
        long budget = cost.applyAsLong(best.apply(Arrays.stream(cents).sum() / 2)) - seed % 2;

        assertProven(
                solved(
                        binaries(10),
                        List.of(
                                Models.objective("Gain", Relation.MAXIMISE, gains),
                                Models.row(
                                        "Budget",
                                        Relation.AT_MOST,
                                        budget / 100.0,
                                        0,
                                        Arrays.stream(cents)
                                                .mapToDouble(amount -> amount / 100.0)
                                                .toArray()))),
                gain.applyAsDouble(best.apply(budget)));
    }

    /** On one machine, the least total of start times has the shortest jobs first. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void jobsNeverOverlapHoweverBigTheM(int seed) {
        int jobs = 4;
        double big = Math.pow(10, 4 + seed % 9);
        double[] lengths = new Random(seed * 103L)
                .ints(jobs, 1, 80)
                .mapToDouble(length -> length / 4.0)
                .toArray();
        List<Variable> variables = new ArrayList<>(Models.variables(jobs));
        List<Row> rows = new ArrayList<>(List.of(Models.objective("Starts", Relation.MINIMISE, 1, 1, 1, 1)));
        for (int a = 0; a < jobs; a++) {
            for (int b = a + 1; b < jobs; b++) {
                int[] members = {a, b, variables.size()};
                variables.addAll(binaries(1));
                rows.add(Row.of(
                        "Before",
                        LeftSide.sparse(members, new double[] {1, -1, big}),
                        Relation.AT_MOST,
                        Bound.of(big - lengths[a], 0)));
                rows.add(Row.of(
                        "After",
                        LeftSide.sparse(members, new double[] {-1, 1, -big}),
                        Relation.AT_MOST,
                        Bound.of(-lengths[b], 0)));
            }
        }
        double[] sorted = Arrays.stream(lengths).sorted().toArray();

        assertProven(solved(variables, rows), 3 * sorted[0] + 2 * sorted[1] + sorted[2]);
    }

    /** With no capacities, one source serves all the need. Past 60 sources, HiGHS does the search. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aFixedChargeIsPaidHoweverBigTheM(int seed) {
        Random random = new Random(seed * 107L);
        int sources = seed % 8 == 0 ? 70 : 5;
        double need = 1 + random.nextInt(90);
        double[] costs = IntStream.range(0, 2 * sources)
                .mapToDouble(j -> 1 + random.nextInt(j < sources ? 20 : 900))
                .toArray();
        List<Row> rows = new ArrayList<>(List.of(
                Models.objective("Cost", Relation.MINIMISE, costs),
                Models.row(
                        "Need",
                        Relation.AT_LEAST,
                        need,
                        0,
                        DoubleStream.generate(() -> 1).limit(sources).toArray())));
        IntStream.range(0, sources)
                .forEach(j -> rows.add(Row.of(
                        "Open",
                        LeftSide.sparse(new int[] {j, sources + j}, new double[] {1, -Math.pow(10, 4 + seed % 9)}),
                        Relation.AT_MOST,
                        Bound.of(0, 0))));

        assertProven(
                solved(
                        Stream.concat(Models.variables(sources).stream(), binaries(sources).stream())
                                .toList(),
                        rows),
                IntStream.range(0, sources)
                        .mapToDouble(j -> costs[j] * need + costs[sources + j])
                        .min()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"1e7,0.01,INFEASIBLE", "1e9,0.01,INFEASIBLE", "1e9,0,OPTIMAL", "999999999.99,0,OPTIMAL"})
    void aCentShortIsShortInFractionsToo(double income, double more, Status status) {
        assertThat(solved(
                                List.of(
                                        Variable.continuous("In").between(0, income),
                                        Variable.continuous("Out"),
                                        Variable.continuous("Kept")),
                                List.of(
                                        Models.objective("Gain", Relation.MAXIMISE, 0, 0, 1),
                                        Models.row("Balance", Relation.EQUAL, 0, 0, 1, -1, -1),
                                        Models.row("Owed", Relation.AT_LEAST, income + more, 0, 0, 1)))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aFaintGainCountsOverItsWholeRange() {
        assertProven(
                solved(
                        Collections.nCopies(2, Variable.continuous("x").between(0, 0x1p40)),
                        List.of(
                                Models.objective("Gain", Relation.MAXIMISE, 1 + 0x1p-36, -1),
                                Models.row("Spread", Relation.AT_MOST, 1, 0, 1, -1))),
                17);
    }

    @Test
    void evenNumbersNeverMakeAnOddOne() {
        assertThat(solved(
                                Collections.nCopies(2, Variable.integer("x")),
                                List.of(
                                        Models.objective("Cost", Relation.MINIMISE, 3, 5),
                                        Models.row("Total", Relation.EQUAL, 2_000_000_001, 0, 2, -4)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ANNEAL"})
    void aFalseRowLeavesEvenACurvedModelWithNoPlan(Engine engine) {
        Run run = Models.threshold(
                Models.of(
                        1,
                        Row.of("Z", LeftSide.of().with(0, x -> x[0] * x[0]), Relation.MINIMISE, null),
                        Models.row("False", Relation.AT_LEAST, 1, 0)),
                Models.using(engine),
                1);

        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(((Advice.Mend) run.advice()).conflict().rows()).containsExactly("False");
    }
}

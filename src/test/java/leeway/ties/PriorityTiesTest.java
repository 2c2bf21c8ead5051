package leeway.ties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Variable;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where plans are equally good for a priority, with the same memberships on different rows, later priorities choose. */
class PriorityTiesTest {
    private static final int PEOPLE = 4;
    private static final int MOST = 2;

    /** A few shifts are shared out. Nobody wants any, and each person costs something and has some skill. */
    private static Model roster(int seed) {
        Random random = new Random(seed * 7919L);
        Shape shape = Shape.values()[seed % 5 % 4];
        List<Row> rows = new ArrayList<>();
        rows.add(Models.row(
                        "Cost",
                        Relation.MINIMISE,
                        0,
                        90,
                        random.ints(PEOPLE, 1, 10).asDoubleStream().toArray())
                .withPriority(3));
        rows.add(Models.row("Cover", Relation.EQUAL, 1 + random.nextInt(6), 0, 1, 1, 1, 1));
        for (int j = 0; j < PEOPLE; j++) {
            List<Coefficient> own = new ArrayList<>(Collections.nCopies(PEOPLE, Coefficient.exactly(0)));
            own.set(j, seed % 4 == 3 ? Coefficient.triangle(0.75, 1, 1.25) : Coefficient.exactly(1));
            // Twice the Weight with twice the Deviation gives the same weighted shortfall.
            int weight = seed % 3 == 0 ? 1 + random.nextInt(2) : 1;
            Relation relation = random.nextBoolean() ? Relation.AT_MOST : Relation.EQUAL;
            rows.add(new Row(
                    "Overtime " + j, LeftSide.of(own), relation, Bound.of(0, 3 * weight), shape, null, weight, 1));
        }
        for (int skill = 0; skill < 2; skill++) {
            rows.add(Models.row(
                            "Skill " + skill,
                            Relation.AT_LEAST,
                            3,
                            4,
                            random.ints(PEOPLE, 0, 2).asDoubleStream().toArray())
                    .withPriority(2));
        }
        return new Model(Collections.nCopies(PEOPLE, new Variable("x", 0, MOST, true, null)), rows);
    }

    /** Each priority's weighted shortfalls in turn, from the largest. */
    private static long[] shortfalls(Model model, double[] plan) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(priority -> model.rows().stream()
                        .filter(row -> Objects.equals(row.priority(), priority))
                        .mapToLong(row ->
                                -Math.round(1e6 * row.weight() * (1 - row.membershipAt(plan, Outlook.OPTIMISTIC))))
                        .sorted()
                        .map(value -> -value))
                .flatMapToLong(level -> level)
                .toArray();
    }

    private static long[] bestOfAllPlans(Model model) {
        return IntStream.range(0, 81)
                .mapToObj(k -> new double[] {k % 3, k / 3 % 3, k / 9 % 3, k / 27})
                .filter(plan -> model.rows().stream().allMatch(row -> row.holdsAt(plan, Outlook.OPTIMISTIC, 0)))
                .map(plan -> shortfalls(model, plan))
                .min(Arrays::compare)
                .orElseThrow();
    }

    private static void assertBest(Model model, Run run) {
        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.plan().values()).hasSize(PEOPLE);
        assertThat(shortfalls(
                        model,
                        run.plan().values().stream().mapToDouble(value -> value).toArray()))
                .isEqualTo(bestOfAllPlans(model));
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void everyLevelIsAsGoodAsAnyPlanMakesIt(int seed) {
        assertBest(roster(seed), Models.maxMin(roster(seed), Models.using(seed % 8 == 0 ? Engine.AUTO : Engine.EXACT)));
    }

    /** Every plan has the same Z, so all is left to the ties. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void soAreTheTiesOfAThresholdRun(int seed) {
        List<Row> rows = new ArrayList<>(roster(seed).rows());
        rows.add(0, Models.objective("Shifts", Relation.MINIMISE, 1, 1, 1, 1));
        Model model = new Model(roster(seed).variables(), rows);
        assertBest(model, Models.threshold(model, Models.using(Engine.EXACT), 0));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theCheaperOfTwoEqualPeopleGetsTheShift(Engine engine) {
        for (String costs : List.of("190|100", "100|190")) {
            Model model = Sheets.model("Name|Ann|Bob|Relation|Bound|Deviation|Priority\nType|binary|binary\nCost|"
                            + costs + "|min|100|100|2\nCover|1|1|'=|1\nAnn|1||<=|0|2|1\nBob||1|<=|0|2|1")
                    .readModel();
            assertThat(Models.maxMin(model, Models.using(engine)).z()).isEqualTo(100);
        }
    }

    /** Rounding up makes the plans jump, though no variable is whole. */
    @ParameterizedTest
    @EnumSource(
            value = Aggregation.class,
            names = {"MIN", "MEAN"})
    void soDoesTheCheaperOfTwoWhereFormulasJump(Aggregation aggregation) {
        for (String costs : List.of("190|100", "100|190")) {
            Model model = Sheets.model(
                            "Name|Ann|Bob|Relation|Bound|Deviation|Priority|Formula\nValue\nMaximum|1|1\nCost|" + costs
                                    + "|min|100|100|2\nCover|1|1|'=|1\nAnn|||<=|0|2|1|=ROUNDUP(B2,0)\nBob|||<=|0|2|1|=ROUNDUP(C2,0)")
                    .readModel();
            assertThat(Models.maxMin(model, Models.using(Engine.EXACT).withAggregation(aggregation))
                            .z())
                    .isCloseTo(100, within(1e-6));
        }
    }

    /** Nothing limits the spare variable, so nothing limits the leeway that its coefficient adds. */
    @Test
    void aChoiceThatCannotBeTriedIsOwnedUpTo() {
        Model model = Sheets.model(
                        "Name|Ann|Bob|Spare|Relation|Bound|Deviation|Priority\nType|binary|binary\nCost|190|100||min|100|100|2\nCover|1|1||'=|1\nAnn|1|||<=|0|2|1\nBob||1||<=|0|2|1\nOther|||2 ± 1|>=|1|1|1")
                .readModel();
        Run run = Models.maxMin(model, Models.using(Engine.EXACT));
        assertThat(run.status()).isEqualTo(Status.FEASIBLE);
        assertThat(run.notes()).singleElement().asString().contains("with its misses on other rows", "Maximum");
    }
}

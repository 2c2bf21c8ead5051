package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.testing.Models;
import leeway.testing.RandomModels;
import leeway.testing.Sheets;
import leeway.words.OwnPlanWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AdviceTest {
    private static final Settings EXACT = Models.using(Engine.EXACT);

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void aPriceHoldsOverItsRangeWhenTheModelIsSolvedAgain(int seed) {
        Model model = seed == 1 ? Models.truckFleet() : RandomModels.linear(seed);
        for (Function<Model, Run> solve : List.<Function<Model, Run>>of(
                changed -> Models.maxMin(changed, EXACT), changed -> Models.threshold(changed, EXACT, 0.4))) {
            Run run = solve.apply(model);
            ToDoubleFunction<Run> figure = solved -> solved.threshold() == null ? solved.satisfaction() : solved.z();
            for (Price price : run.advice() instanceof Advice.Improve improve ? improve.prices() : List.<Price>of()) {
                int i = model.rows().stream().map(Row::name).toList().indexOf(price.row());
                Row row = model.rows().get(i);
                Bound bound = row.bound();
                double before = figure.applyAsDouble(run);
                for (double end : new double[] {
                    price.boundRange().from(), price.boundRange().to()
                }) {
                    double shift = 0.99 * Math.max(-1e3, Math.min(1e3, end - bound.low()));
                    Run again = solve.apply(
                            model.withRow(i, row.withBound(Bound.of(bound.low() + shift, bound.deviation()))));
                    double expected = before + price.perBound() * shift;
                    assertThat(figure.applyAsDouble(again))
                            .as(price.toString())
                            .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected) + Math.abs(before))));
                }
                // In a max-min run the rate itself drifts as the Deviation grows, so the step is small.
                double step = Math.min(
                                price.deviationRange().to() - bound.deviation(),
                                1e-4 * (1 + Math.abs(before)) / (Math.abs(price.perBound()) + 1e-12))
                        / 2;
                Run wider =
                        solve.apply(model.withRow(i, row.withBound(Bound.of(bound.low(), bound.deviation() + step))));
                double gain = price.perDeviation() * step;
                assertThat(figure.applyAsDouble(wider) - before)
                        .as(price.toString())
                        .isCloseTo(gain, within(1e-2 * Math.abs(gain) + 1e-8 * (1 + Math.abs(before))));
            }
        }
    }

    /** A customer is a sixteenth of a truck, and the basis prices a truck at 37,100. */
    @Test
    void theFleetIsHeldBackMostByItsCustomers() {
        Advice.Improve advice = (Advice.Improve)
                Models.threshold(Models.truckFleet(), Settings.DEFAULTS, 0.6).advice();
        assertThat(advice.bottlenecks()).containsExactly("Customers", "Quantity", "Small trucks");
        assertThat(advice.prices().get(0).perBound()).isCloseTo(37_100 / 16.0, within(1e-6));
    }

    @Test
    void aCrispModelIsToldWhatAFirstDeviationWouldBuy() {
        Model crisp = Models.of(
                1, Models.objective("Profit", Relation.MAXIMISE, 3), Models.row("Cap", Relation.AT_MOST, 10, 0, 1));
        Advice.Improve advice =
                (Advice.Improve) Models.threshold(crisp, Settings.DEFAULTS, 0.5).advice();
        assertThat(advice.prices().get(0).perDeviation()).isEqualTo(1.5);
    }

    @Test
    void wholeNumbersGetAReasonInPlaceOfPrices() {
        Advice.Improve advice = (Advice.Improve) Models.maxMin(Models.whole(Models.truckFleet()), Settings.DEFAULTS)
                .advice();
        assertThat(advice.prices()).isEmpty();
        assertThat(advice.whyNoPrices()).contains("whole numbers");
    }

    @Test
    void aConflictNamesOnlyWhatCannotHoldTogether() {
        Model model = new Model(
                List.of(Variable.continuous("x").between(0, 4), Variable.continuous("y")),
                List.of(
                        Models.objective("Cost", Relation.MINIMISE, 1, 1),
                                Models.row("Demand", Relation.AT_LEAST, 10, 4, 1, 1),
                        Models.row("Idle", Relation.AT_MOST, 50, 0, 1, 2),
                                Models.row("Supply", Relation.AT_MOST, 3, 0, 0, 1)));
        Run run = Models.threshold(model, Settings.DEFAULTS, 0.5);
        Advice.Mend mend = (Advice.Mend) run.advice();
        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(mend.conflict())
                .isEqualTo(new Conflict(
                        List.of("Demand", "Supply"), List.of(new Conflict.VariableLimit("x", Side.UPPER, 4)), true));
        assertThat(mend.changes()).containsExactly(new Change("Demand", 10, 9, 6.0));
        assertThat(mend.lowerThreshold()).isCloseTo(0.25, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("strictModelsWithoutAPlan")
    void everyRowOfAConflictIsNeededAndTheChangesMendIt(Model model) {
        Advice.Mend mend = (Advice.Mend) Models.threshold(model, EXACT, 1).advice();
        List<String> conflict = mend.conflict().rows();
        assertThat(Models.threshold(keeping(model, conflict::contains), EXACT, 1)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        for (String dropped : conflict) {
            Model rest = keeping(model, name -> conflict.contains(name) && !name.equals(dropped));
            Model limited = new Model(
                    rest.variables().stream()
                            .map(variable -> variable.between(
                                    named(mend, variable, Side.LOWER) ? variable.minimum() : Double.NEGATIVE_INFINITY,
                                    named(mend, variable, Side.UPPER) ? variable.maximum() : Double.POSITIVE_INFINITY))
                            .toList(),
                    rest.rows());
            assertThat(Models.threshold(limited, EXACT, 1).status()).isIn(Status.OPTIMAL, Status.UNBOUNDED);
        }
        Model mended = new Model(
                model.variables(),
                model.rows().stream()
                        .map(row -> mend.changes().stream()
                                .filter(change -> change.row().equals(row.name()))
                                .map(change -> row.withBound(Bound.of(change.newBound(), 0)))
                                .findFirst()
                                .orElse(row))
                        .toList());
        assertThat(Models.threshold(mended, EXACT, 1).status()).isNotIn(Status.INFEASIBLE, Status.NOT_FOUND);
    }

    static Stream<Model> strictModelsWithoutAPlan() {
        return RandomModels.seeds()
                .mapToObj(RandomModels::linear)
                .filter(model -> Models.threshold(model, EXACT, 1).status() == Status.INFEASIBLE);
    }

    private static boolean named(Advice.Mend mend, Variable variable, Side side) {
        return mend.conflict().limits().stream()
                .anyMatch(limit -> limit.variable().equals(variable.name()) && limit.side() == side);
    }

    private static Model keeping(Model model, Predicate<String> name) {
        return new Model(
                model.variables(),
                model.rows().stream()
                        .filter(row -> row.relation().isObjective() || name.test(row.name()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anUnboundedModelNamesTheVariableThatRunsAway(Engine engine) {
        Run run = Models.threshold(
                Models.of(
                        2,
                        Models.objective("Profit", Relation.MAXIMISE, 1, 1),
                        Models.row("Cap", Relation.AT_MOST, 5, 1, 1)),
                Models.using(engine),
                0.5);
        assertThat(run.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(run.advice()).isEqualTo(new Advice.Limit(List.of("x2")));
    }

    @Test
    void anOwnPlanDoesNotBreakAGoalThatLeewayDerived() {
        Model model = Sheets.model("Name|x|Relation|Bound|Deviation\nProfit|3|max\nCap|1|<=|10|2\nValue|1")
                .readModel();
        Results results = Leeway.solve(model, Settings.DEFAULTS);

        assertThat(results.ownPlan().broken()).isEmpty();
        assertThat(OwnPlanWords.verdict(results.ownPlan(), results)).contains("keeps every limit");
    }
}

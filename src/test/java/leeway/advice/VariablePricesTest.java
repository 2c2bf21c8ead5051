package leeway.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.Leeway;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Method;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.VariablePrice;
import leeway.testing.Sheets;
import leeway.words.PriceWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablePricesTest {
    private static Run run(Model model) {
        return Leeway.solve(
                        model, Settings.DEFAULTS.withMethod(Method.THRESHOLD).withEngine(Engine.EXACT))
                .runs()
                .get(0);
    }

    private static Model model(List<Variable> variables, double[] costs, Relation sense, List<Row> limits) {
        return new Model(
                variables,
                Stream.concat(Stream.of(Row.of("Z", LeftSide.of(costs), sense, null)), limits.stream())
                        .toList());
    }

    /** The Wyndor Glass example of Hillier and Lieberman, who give 0 to 7.5, and 2 up. */
    @Test
    void theRangesAreTheTextbooks() {
        Run run = run(model(
                List.of(Variable.continuous("Doors"), Variable.continuous("Windows")),
                new double[] {3, 5},
                Relation.MAXIMISE,
                List.of(
                        Row.of("1", LeftSide.of(1, 0), Relation.AT_MOST, Bound.of(4, 0)),
                        Row.of("2", LeftSide.of(0, 2), Relation.AT_MOST, Bound.of(12, 0)),
                        Row.of("3", LeftSide.of(3, 2), Relation.AT_MOST, Bound.of(18, 0)))));
        List<VariablePrice> prices = ((Advice.Improve) run.advice()).variablePrices();
        assertThat(new double[] {
                    prices.get(0).costRange().from(),
                    prices.get(0).costRange().to(),
                    prices.get(1).costRange().from()
                })
                .containsExactly(new double[] {0, 7.5, 2}, within(1e-9));
        assertThat(prices.get(1).costRange().to()).isInfinite();
    }

    /** The larger size goes to HiGHS. */
    @ParameterizedTest
    @CsvSource({"1,6,4", "2,6,4", "3,8,5", "4,8,5", "5,400,300"})
    void solvingAgainBearsOutEachPriceAndRange(int seed, int width, int height) {
        Random random = new Random(seed);
        Relation sense = seed % 2 == 0 ? Relation.MINIMISE : Relation.MAXIMISE;
        List<Variable> variables = IntStream.range(0, width)
                .mapToObj(j -> Variable.continuous("x" + j).between(1, 3 + random.nextDouble()))
                .toList();
        double[] costs = random.doubles(width, 1, 9).toArray();
        List<Row> limits = IntStream.range(0, height)
                .mapToObj(i -> LeftSide.of(random.doubles(width, 0, 5)
                        .map(weight -> weight < 2 ? 0 : weight)
                        .toArray()))
                .map(left -> Row.of(
                        "r" + random.nextLong(),
                        left,
                        sense == Relation.MINIMISE ? Relation.AT_LEAST : Relation.AT_MOST,
                        Bound.of(left.valueAt(random.doubles(width, 1.9, 2.1).toArray()), 0)))
                .toList();
        Run run = run(model(variables, costs, sense, limits));
        for (int j = 0; j < (width > 10 ? 2 : width); j++) {
            VariablePrice price =
                    ((Advice.Improve) run.advice()).variablePrices().get(j);
            double value = run.plan().values().get(j);
            for (double end :
                    new double[] {price.costRange().from(), price.costRange().to()}) {
                double[] changed = costs.clone();
                changed[j] = Double.isFinite(end) ? end : Math.signum(end) * 100;
                assertThat(run(model(variables, changed, sense, limits)).z())
                        .isCloseTo(run.z() + (changed[j] - costs[j]) * value, within(1e-6));
                changed[j] += Math.signum(changed[j] - costs[j]) * 0.01;
                assertThat(Math.abs(run(model(variables, changed, sense, limits))
                                                .plan()
                                                .values()
                                                .get(j)
                                        - value)
                                > 1e-7)
                        .isEqualTo(Double.isFinite(end));
            }
            List<Variable> shifted = new ArrayList<>(variables);
            shifted.set(j, variables.get(j).between(1 + 1e-4, variables.get(j).maximum() + 1e-4));
            assertThat((run(model(shifted, costs, sense, limits)).z() - run.z()) / 1e-4)
                    .isCloseTo(price.reducedCost(), within(1e-4));
        }
    }

    @Test
    void aStepOfNaturalSizeIsWhatSolvingAgainGives() {
        Results results = Leeway.solve(Sheets.fleet().readModel(), Settings.DEFAULTS);
        assertThat(PriceWords.steps(results, results.runs().get(0)))
                .contains(
                        "Lowering the target for Customers from 1,400 to 1,350 would lift satisfaction from 42.8% to 57.6%.");
        assertThat(Leeway.solve(Sheets.fleet().set("G4", "1350").readModel(), Settings.DEFAULTS)
                        .runs()
                        .get(0)
                        .satisfaction())
                .isCloseTo(0.5763, within(1e-4));
    }
}

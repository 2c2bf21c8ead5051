package leeway.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.anneal.core.Effort;
import leeway.anneal.core.EngineResult;
import leeway.anneal.descent.Curvature;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.graph.Operation;
import leeway.model.Formula;
import leeway.runtime.Budget;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of model that only annealing can solve, each with an optimum that is plain by construction. */
class AnnealerTest {
    private static EngineResult solve(Programme programme, Effort effort) {
        return Annealer.solve(programme, null, effort, 1, Budget.in(60));
    }

    private static double[] point(EngineResult annealed) {
        return ((Solution.Found) annealed.solution()).point();
    }

    private static Programme boxed(int width, Column column, Formula cost, List<Constraint> rows) {
        return new Programme(
                Collections.nCopies(width, column),
                rows,
                new Cost(new double[width], List.of(), cost),
                column.whole() ? List.of(IntStream.range(0, width).boxed().toList()) : List.of());
    }

    /** Towns on a circle, numbered out of order: the best tour goes round it. */
    private static Programme tour(int towns) {
        Graph graph = new Graph(Models.variables(towns));
        Operation chord = x -> Math.abs(2 * Math.sin(Math.PI * (x[0] * 7 % towns - x[1] * 7 % towns) / towns));
        return boxed(
                towns,
                new Column(1, towns, true, false),
                graph.part(Affine.sum(IntStream.range(0, towns)
                                .mapToObj(j ->
                                        graph.apply(chord, List.of(graph.variable(j), graph.variable((j + 1) % towns))))
                                .toList()))
                        .formula(),
                List.of());
    }

    @Test
    void aTourIsFoundAndTheSameOnOneCoreAsOnAll() {
        EngineResult annealed = solve(tour(40), Effort.FULL);

        assertThat(tour(40).cost().at(point(annealed))).isCloseTo(80 * Math.sin(Math.PI / 40), within(1e-9));
        assertThat(annealed.statistics().agreement().agreeing()).isGreaterThanOrEqualTo(4);
        assertThat(point(solve(tour(40), Effort.FULL.onOneCore()))).isEqualTo(point(annealed));
    }

    /** The least of the sum of j x squared, with the x adding up to 1, is 1 over the sum of 1 / j. */
    @ParameterizedTest
    @ValueSource(ints = {Curvature.DENSE, Curvature.DENSE + 1, 300})
    void theDescentIsAsGoodAtAnySize(int width) {
        Graph graph = new Graph(Models.variables(width));
        Formula cost = graph.part(Affine.sum(IntStream.range(0, width)
                        .mapToObj(j -> graph.product(graph.variable(j), graph.variable(j))
                                .times(j + 1))
                        .toList()))
                .formula();
        Programme programme = boxed(
                width,
                new Column(0, 1, false, false),
                cost,
                List.of(new Constraint(
                        IntStream.range(0, width).toArray(),
                        DoubleStream.generate(() -> 1).limit(width).toArray(),
                        null,
                        1,
                        1)));

        assertThat(programme.cost().at(point(solve(programme, Effort.LIGHT))))
                .isCloseTo(
                        1
                                / IntStream.rangeClosed(1, width)
                                        .mapToDouble(j -> 1.0 / j)
                                        .sum(),
                        within(1e-8));
    }

    @Test
    void aPoleIsNoticedAndAKinkIsNot() {
        Column line = new Column(0, 5, false, false);

        assertThat(solve(boxed(1, line, x -> -1 / (x[0] - 2), List.of()), Effort.FULL)
                        .statistics()
                        .atPole())
                .isTrue();
        assertThat(solve(boxed(1, line, x -> Math.log(x[0]), List.of()), Effort.FULL)
                        .statistics()
                        .atPole())
                .isTrue();
        assertThat(solve(boxed(1, line, x -> 1e9 * Math.sqrt(Math.abs(x[0] - 2)), List.of()), Effort.FULL)
                        .statistics()
                        .atPole())
                .isFalse();
    }

    /** The second limit alone stops the third column, at 1,000,000 / 0.0007. */
    @Test
    void aFaintCoefficientStillEndsTheWalk() {
        Programme programme = new Programme(
                List.of(
                        new Column(0, 1000, false, false),
                        new Column(0, 1e6, false, false),
                        new Column(0, Double.POSITIVE_INFINITY, false, false)),
                List.of(
                        new Constraint(
                                new int[] {0, 1, 2},
                                new double[] {-4e5, -0.005, 6e6},
                                null,
                                -1.9e7,
                                Double.POSITIVE_INFINITY),
                        new Constraint(new int[] {1, 2}, new double[] {1e4, 7e-4}, null, 1e6, 1e6)),
                Cost.linear(new double[] {1, 250, -25}),
                List.of());

        assertThat(point(solve(programme, Effort.FULL))[2]).isCloseTo(1e6 / 7e-4, withinPercentage(1e-6));
    }
}

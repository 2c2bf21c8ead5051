package leeway.anneal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.graph.Operations;
import leeway.graph.Tape;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a chain keeps up step by step must be what the formulas give afresh. */
class SearchStateTest {
    private static final int WIDTH = 9;

    /** Has a long argument, a step that two formulas share, and an error that only some plans meet. */
    private static Programme programme(List<List<Integer>> orderings) {
        Graph graph = new Graph(Models.variables(WIDTH));
        Affine total = Affine.sum(IntStream.range(0, WIDTH)
                .mapToObj(j -> graph.product(graph.variable(j), graph.variable((j + 1) % WIDTH)))
                .toList());
        Affine root =
                graph.apply(x -> Math.sqrt(x[0]), List.of(graph.variable(0).plus(Affine.of(-3))));
        Affine guarded = graph.apply(x -> Double.isNaN(x[0]) ? 7 : x[0] * x[0], List.of(total.plus(root)));
        Column column = new Column(1, WIDTH, !orderings.isEmpty(), false);
        return new Programme(
                Collections.nCopies(WIDTH, column),
                List.of(new Constraint(
                        new int[] {1, 2}, new double[] {2, 3}, graph.part(total).formula(), 0, 200)),
                new Cost(new double[WIDTH], List.of(), graph.part(guarded).formula()),
                orderings);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyMoveKeptOrUndoneLeavesItTrue(boolean ordered) {
        Programme programme =
                programme(ordered ? List.of(IntStream.range(0, WIDTH).boxed().toList()) : List.of());
        SearchState state = new SearchState(new SearchSpace(programme), Starts.ordered(programme, new double[0]));
        double[] spans = Starts.spans(programme, state.point(), 1);
        MoveMix moves = new MoveMix(state, spans, spans);
        Random random = new Random(5);
        Set<Double> costs = new HashSet<>();

        for (int move = 0; move < 3000; move++) {
            moves.propose(random);
            boolean kept = state.settle() && random.nextBoolean();
            moves.learn(kept ? Move.Outcome.KEPT : Move.Outcome.UNDONE, 1);
            if (kept) {
                state.keep();
            } else {
                state.undo();
            }
            moves.observe();
            costs.add(state.cost());
            assertThat(state.cost()).isCloseTo(programme.cost().at(state.point()), within(1e-5));
            assertThat(state.sum(0)).isCloseTo(programme.constraints().get(0).valueAt(state.point()), within(1e-8));
            assertThat(!ordered || Arrays.stream(state.point()).distinct().count() == WIDTH)
                    .isTrue();
        }
        assertThat(costs).hasSizeGreaterThan(100);
    }

    /** Of x times y over z, plus the greater of x and z. */
    @Test
    void theGraphGivesTheGradient() {
        Graph graph = new Graph(Models.variables(3));
        Affine quotient = graph.apply(
                Operations.QUOTIENT, List.of(graph.product(graph.variable(0), graph.variable(1)), graph.variable(2)));
        Tape tape = (Tape) graph.part(
                        quotient.plus(graph.apply(Operations.GREATEST, List.of(graph.variable(0), graph.variable(2)))))
                .formula();

        assertThat(tape.gradientAt(new double[] {3, 5, 2})).containsExactly(3.5, 1.5, -3.75);
    }
}

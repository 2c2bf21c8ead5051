package leeway.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java engine by itself, and beside HiGHS, against enumeration. */
class WholeNumberSolverTest {
    private static final int WIDTH = 12;

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void theBoundIsTheLeastCostOfAllPointsOrInfiniteIfThereAreNone(int seed) {
        Random random = new Random(seed * 17L);
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            double[] weights = random.ints(WIDTH, -200, 500).asDoubleStream().toArray();
            double middle = Arrays.stream(weights).sum() / 2;
            rows.add(new Constraint(
                    IntStream.range(0, WIDTH).toArray(), weights, null, middle, middle + 40 + 60 * (seed % 4)));
        }
        Programme programme = new Programme(
                Collections.nCopies(WIDTH, new Column(0, 1, true, false)),
                rows,
                Cost.linear(random.doubles(WIDTH, -50, 100).toArray()),
                List.of());
        double least = IntStream.range(0, 1 << WIDTH)
                .mapToObj(bits -> IntStream.range(0, WIDTH)
                        .mapToDouble(j -> bits >> j & 1)
                        .toArray())
                .filter(programme::holdsAt)
                .mapToDouble(programme.cost()::at)
                .min()
                .orElse(Double.POSITIVE_INFINITY);

        for (ExactSolver solver : List.of(new ExactSolver(null, false), new ExactSolver(false))) {
            Solution solution = solver.solve(programme, null, Budget.in(60));
            double withoutPoint = solution instanceof Solution.Infeasible ? Double.POSITIVE_INFINITY : Double.NaN;
            assertThat(solution instanceof Solution.Found found ? found.bound() : withoutPoint)
                    .isCloseTo(least, within(1e-4));
        }
    }

    @Test
    void withNoTimeNothingIsProven() {
        Programme between = new Programme(
                List.of(new Column(0, 9, true, false)),
                List.of(
                        new Constraint(new int[] {0}, new double[] {2}, null, 5, 9),
                        new Constraint(new int[] {0}, new double[] {2}, null, 0, 5)),
                Cost.linear(new double[] {1}),
                List.of());

        assertThat(new ExactSolver(null, false).solve(between, null, Budget.in(0)))
                .isInstanceOf(Solution.NotFound.class);
        assertThat(new ExactSolver(null, false).solve(between, null, Budget.in(60)))
                .isInstanceOf(Solution.Infeasible.class);
    }
}

package leeway.exact;

import static leeway.testing.Programmes.WHOLE;
import static leeway.testing.Programmes.atMost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import leeway.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BranchAndBoundTest {
    /** Winston's Telfa: fractions earn 41.25 at 3.75 and 2.25, and whole numbers 40 at 5 and 0. */
    private static final Programme TELFA =
            Programmes.of(WHOLE, new double[] {-8, -5}, atMost(6, 1, 1), atMost(45, 9, 5));

    private static Solution search(Programme programme, boolean presolved, long nodes) {
        LinearSolver linear = new LinearSolver(null);
        Incumbent best = new Incumbent(programme, linear);
        Relaxation relaxation =
                presolved ? Relaxation.presolved(linear, best) : Relaxation.incremental(programme, Budget.open());
        return best.result(new BranchAndBound(programme, relaxation, null, best, nodes, Budget.open()).lowerBound());
    }

    @Test
    void theOptimumIsNotTheRoundedRelaxation() {
        Solution.Found found = (Solution.Found) search(TELFA, false, Long.MAX_VALUE);

        assertThat(found.point()).containsExactly(5, 0);
        assertThat(found.bound()).isEqualTo(-40);
    }

    @Test
    void aSearchThatRunsOutOfNodesKeepsTheBoundOfItsRoot() {
        Incumbent best = new Incumbent(TELFA, new LinearSolver(null));
        Relaxation relaxation = Relaxation.incremental(TELFA, Budget.open());

        assertThat(new BranchAndBound(TELFA, relaxation, null, best, 1, Budget.open()).lowerBound())
                .isCloseTo(-41.25, within(1e-9));
        assertThat(best.point()).isNull();
    }

    /** A big M needs the relaxation that presolves each node. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void itAgreesWithTryingEveryPoint(int seed) {
        boolean bigM = seed % 2 == 0;
        Programme programme = Programmes.random(seed, bigM);
        double least = Programmes.pointsOf(programme)
                .mapToDouble(programme.cost()::at)
                .min()
                .orElse(Double.POSITIVE_INFINITY);

        Solution solution = search(programme, bigM, Long.MAX_VALUE);

        if (Double.isInfinite(least)) {
            assertThat(solution).isInstanceOf(Solution.Infeasible.class);
        } else {
            assertThat(programme.cost().at(((Solution.Found) solution).point())).isEqualTo(least);
            assertThat(((Solution.Found) solution).bound()).isCloseTo(least, within(1e-9));
        }
    }
}

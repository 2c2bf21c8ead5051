package leeway.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import org.junit.jupiter.api.Test;

/** HiGHS goes on from its last optimum if only limits change, and otherwise takes up the basis by the primal method. */
class WideProgrammeTest {
    private static final int WIDTH = 15_000;

    /** Items of one unit each cost 1, 2, 3 and so on times the price. So many are wanted, and there is room for 500. */
    private static Programme buying(int wanted, int price) {
        int[] all = IntStream.range(0, WIDTH).toArray();
        double[] ones = DoubleStream.generate(() -> 1).limit(WIDTH).toArray();
        return new Programme(
                Collections.nCopies(WIDTH, new Column(0, 1, false, false)),
                List.of(
                        new Constraint(all, ones, null, wanted, Double.POSITIVE_INFINITY),
                        new Constraint(all, ones, null, Double.NEGATIVE_INFINITY, 500)),
                Cost.linear(IntStream.rangeClosed(1, WIDTH)
                        .mapToDouble(item -> item * price)
                        .toArray()),
                List.of());
    }

    private static void assertBuys(ExactSolver solver, int wanted, int price) {
        Solution.Found found = (Solution.Found) solver.solve(buying(wanted, price), null, Budget.in(60));
        assertThat(found.bound()).isCloseTo(price * wanted * (wanted + 1) / 2.0, within(1e-6));
    }

    @Test
    void eachNewLimitIsProvenAndSoIsAConflict() {
        ExactSolver solver = new ExactSolver(false);
        for (int wanted : List.of(10, 12, 400, 5)) {
            assertBuys(solver, wanted, 1);
        }
        assertThat(solver.solve(buying(501, 1), null, Budget.in(60))).isInstanceOf(Solution.Infeasible.class);
        assertBuys(solver, 7, 1);
        assertThat(solver.note()).isEmpty();
    }

    /** The step to 400 takes more pivots than the primal method is allowed. */
    @Test
    void soIsEachNewCost() {
        ExactSolver solver = new ExactSolver(false);
        int price = 1;
        for (int wanted : List.of(10, 12, 400, 5)) {
            assertBuys(solver, wanted, price++);
        }
        assertThat(solver.solve(buying(501, price), null, Budget.in(60))).isInstanceOf(Solution.Infeasible.class);
        assertThat(solver.note()).isEmpty();
    }
}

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

/** HiGHS takes up a wide programme from its last basis by the primal simplex method. */
class WideProgrammeTest {
    private static final int WIDTH = 15_000;

    /** Items of one unit each cost 1, 2, 3 and so on. So many are wanted, and there is room for 500. */
    private static Programme buying(int wanted) {
        int[] all = IntStream.range(0, WIDTH).toArray();
        double[] ones = DoubleStream.generate(() -> 1).limit(WIDTH).toArray();
        return new Programme(
                Collections.nCopies(WIDTH, new Column(0, 1, false, false)),
                List.of(
                        new Constraint(all, ones, null, wanted, Double.POSITIVE_INFINITY),
                        new Constraint(all, ones, null, Double.NEGATIVE_INFINITY, 500)),
                Cost.linear(IntStream.rangeClosed(1, WIDTH).asDoubleStream().toArray()),
                List.of());
    }

    /** The step to 400 takes more pivots than the primal method is allowed. */
    @Test
    void eachNewLimitIsProvenAndSoIsAConflict() {
        ExactSolver solver = new ExactSolver(false);
        for (int wanted : List.of(10, 12, 400, 5)) {
            Solution.Found found = (Solution.Found) solver.solve(buying(wanted), null, Budget.in(60));
            assertThat(found.bound()).isCloseTo(wanted * (wanted + 1) / 2.0, within(1e-6));
        }
        assertThat(solver.solve(buying(501), null, Budget.in(60))).isInstanceOf(Solution.Infeasible.class);
        assertThat(solver.note()).isEmpty();
    }
}

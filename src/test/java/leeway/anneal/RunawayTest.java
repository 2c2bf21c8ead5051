package leeway.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import org.junit.jupiter.api.Test;

class RunawayTest {
    /** Maximises x, which is at least 1 and at most {@code maximum}. */
    private static Programme upTo(double maximum) {
        Constraint atLeastOne = new Constraint(new int[] {0}, new double[] {1}, null, 1, Double.POSITIVE_INFINITY);
        return new Programme(
                List.of(new Column(0, maximum, false, false)),
                List.of(atLeastOne),
                Cost.linear(new double[] {-1}),
                List.of());
    }

    @Test
    void aSearchThatHasRunOutOfNumbersIsUnbounded() {
        assertThat(Runaway.unbounded(upTo(Double.POSITIVE_INFINITY), new double[] {1e306}))
                .containsInstanceOf(Solution.Unbounded.class);
    }

    @Test
    void aVariableAtAHugeMaximumHasNotRunAway() {
        assertThat(Runaway.unbounded(upTo(1e306), new double[] {1e306})).isEmpty();
    }

    @Test
    void theLookForAPoleEndsWithTheTime() {
        Programme falling = new Programme(
                List.of(new Column(0, 1, false, false)),
                List.of(),
                new Cost(new double[1], List.of(), x -> -1 / x[0]),
                List.of());
        double[] near = {1e-10};

        assertThat(Runaway.isAtPole(falling, near, Budget.open())).isTrue();
        assertThat(Runaway.isAtPole(falling, near, Budget.in(0))).isFalse();
    }
}

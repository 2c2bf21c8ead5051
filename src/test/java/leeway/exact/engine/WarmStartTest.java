package leeway.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.crisp.Basis;
import leeway.crisp.Basis.Status;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Column X = new Column(0, NONE, false, false);

    /** With a shortfall s: x + 4s ≥ 12, 2x − 8s ≤ 16 and 3x ≤ 90. The first two meet at x = 10 and s = 0.5. */
    private static WarmStart maxMin() {
        Programme programme = new Programme(
                List.of(X, Column.auxiliary(0, 1)),
                List.of(
                        new Constraint(new int[] {0, 1}, new double[] {1, 4}, null, 12, NONE),
                        new Constraint(new int[] {0, 1}, new double[] {2, -8}, null, -NONE, 16),
                        atMost(3, 90)),
                Cost.linear(new double[] {0, 1}),
                List.of());
        Basis basis = new Basis(new Status[] {Status.BASIC, Status.BASIC, Status.LOWER, Status.UPPER, Status.BASIC});
        return new WarmStart(
                programme, new Claim(Claim.Verdict.OPTIMAL, new double[] {10, 0.5}, new double[3], basis, 0.5));
    }

    private static Constraint atMost(double weight, double limit) {
        return new Constraint(new int[] {0}, new double[] {weight}, null, -NONE, limit);
    }

    private static Status[] guessFor(Constraint... rows) {
        Programme threshold = new Programme(List.of(X), List.of(rows), Cost.linear(new double[] {-1}), List.of());
        return maxMin().basisFor(threshold).statuses();
    }

    @Test
    void aRowWhoseLimitHasMovedStillRestsOnIt() {
        assertThat(guessFor(atMost(3, 90), atMost(2, 22))).containsExactly(Status.BASIC, Status.BASIC, Status.UPPER);
    }

    @Test
    void ofTwoCutsOfOneRowOnlyTheTightOneRests() {
        assertThat(guessFor(atMost(2, 24), atMost(2, 20))).containsExactly(Status.BASIC, Status.BASIC, Status.UPPER);
    }
}

package leeway.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimise x + y with x + 2y at least 4. The optimum is 2, and its dual is a half. */
class CertificateTest {
    private static final Column POSITIVE = new Column(0, Double.POSITIVE_INFINITY, false, false);
    private static final Constraint DEMAND =
            new Constraint(new int[] {0, 1}, new double[] {1, 2}, null, 4, Double.POSITIVE_INFINITY);
    private static final Programme PROGRAMME =
            new Programme(List.of(POSITIVE, POSITIVE), List.of(DEMAND), Cost.linear(new double[] {1, 1}), List.of());

    @ParameterizedTest
    @CsvSource({"0.5,2", "0.25,1", "0.6,-Infinity", "-1,0"})
    void onlyTheRightDualProvesTheOptimum(double dual, double floor) {
        assertThat(Certificate.lowerBound(PROGRAMME, new double[] {dual})).isCloseTo(floor, within(1e-12));
    }

    @Test
    void aConflictNeedsLimitsThatContradictEachOther() {
        double[] duals = {1, -1};
        assertThat(Certificate.conflict(PROGRAMME.withConstraints(List.of(DEMAND, DEMAND.between(0, 3))), duals))
                .isPresent();
        assertThat(Certificate.conflict(PROGRAMME.withConstraints(List.of(DEMAND, DEMAND.between(0, 4))), duals))
                .isEmpty();
    }
}

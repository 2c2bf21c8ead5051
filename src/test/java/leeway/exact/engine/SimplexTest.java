package leeway.exact.engine;

import static leeway.testing.Programmes.FRACTION;
import static leeway.testing.Programmes.NONE;
import static leeway.testing.Programmes.atMost;
import static leeway.testing.Programmes.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import leeway.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimplexTest {
    /** Hillier and Lieberman's Wyndor Glass: 2 doors and 6 windows earn 36, and the shadow prices are 0, 1.5 and 1. */
    private static final Programme WYNDOR =
            Programmes.of(FRACTION, new double[] {-3, -5}, atMost(4, 1, 0), atMost(12, 0, 2), atMost(18, 3, 2));

    private static Simplex simplexOf(Programme programme) {
        return new Simplex(programme, null, Precision.USUAL, Budget.open());
    }

    @ParameterizedTest
    @EnumSource(Precision.class)
    void theTextbookOptimumComesWithItsDuals(Precision precision) {
        Claim claim = new Simplex(WYNDOR, null, precision, Budget.open()).optimise(Budget.open());

        assertThat(claim.verdict()).isEqualTo(Claim.Verdict.OPTIMAL);
        assertThat(claim.point()).containsExactly(new double[] {2, 6}, within(1e-12));
        assertThat(claim.duals()).containsExactly(new double[] {0, -1.5, -1}, within(1e-12));
    }

    /** Beale's example of 1955, on which the textbook's rule cycles for ever. */
    @Test
    void aDegenerateCornerIsLeft() {
        Programme beale = Programmes.of(
                FRACTION,
                new double[] {-0.75, 150, -0.02, 6},
                atMost(0, 0.25, -60, -0.04, 9),
                atMost(0, 0.5, -90, -0.02, 3),
                atMost(1, 0, 0, 1, 0));

        assertThat(simplexOf(beale).optimise(Budget.open()).point())
                .containsExactly(new double[] {0.04, 0, 1, 0}, within(1e-12));
    }

    /** x + y = 1 and x - y = 5 meet at 3 and -2. */
    @Test
    void equationsAndFreeColumnsNeedNoStartingPoint() {
        Programme lines = Programmes.of(
                new Column(-NONE, NONE, false, false), new double[] {1, 1}, between(1, 1, 1, 1), between(5, 5, 1, -1));

        assertThat(simplexOf(lines).optimise(Budget.open()).point())
                .containsExactly(new double[] {3, -2}, within(1e-12));
    }

    /** Twice the first row, less the second, says that 0 is at most -1. The third has no part in it. */
    @Test
    void aConflictComesWithTheMultipliersThatShowIt() {
        Claim claim = simplexOf(Programmes.of(
                        FRACTION, new double[] {1, 1}, atMost(2, 1, 1), between(5, NONE, 2, 2), atMost(9, 1, 0)))
                .optimise(Budget.open());

        assertThat(claim.verdict()).isEqualTo(Claim.Verdict.INFEASIBLE);
        assertThat(claim.duals()[0] / claim.duals()[1]).isCloseTo(-2, within(1e-12));
        assertThat(claim.duals()[2]).isCloseTo(0, within(1e-12));
    }

    @Test
    void aCostThatNothingStopsIsUnbounded() {
        Programme open = Programmes.of(FRACTION, new double[] {-1, 0}, atMost(1, 1, -1));

        assertThat(simplexOf(open).optimise(Budget.open()).verdict()).isEqualTo(Claim.Verdict.UNBOUNDED);
    }

    /** With 24 hours in the second plant, the third alone binds, and 9 windows are best. */
    @Test
    void itGoesOnFromItsBasisWhenALimitMoves() {
        Simplex simplex = simplexOf(WYNDOR);
        simplex.optimise(Budget.open());
        simplex.limitConstraint(1, -NONE, 24);

        assertThat(simplex.optimise(Budget.open()).point()).containsExactly(new double[] {0, 9}, within(1e-12));
    }

    @Test
    void withNoTimeItClaimsNothing() {
        assertThat(simplexOf(WYNDOR).optimise(Budget.in(0)).verdict()).isEqualTo(Claim.Verdict.UNDECIDED);
    }
}

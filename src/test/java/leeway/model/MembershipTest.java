package leeway.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import leeway.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the definitions. */
class MembershipTest {
    @ParameterizedTest
    @CsvSource({"LINEAR,0.75", "SINUSOID,0.8535533906", "CONCAVE,0.9375", "CONVEX,0.5625"})
    void aShapeGivesItsMembershipAtAQuarterOfTheDeviation(Shape shape, double membership) {
        Row row = Models.shaped(Models.row("r", Relation.AT_LEAST, 1400, 100, 1), shape);
        assertThat(row.membershipAt(new double[] {1375}, Outlook.OPTIMISTIC)).isCloseTo(membership, within(1e-9));
        assertThat(row.membershipAt(new double[] {1500}, Outlook.OPTIMISTIC)).isEqualTo(1);
        assertThat(row.membershipAt(new double[] {1300}, Outlook.OPTIMISTIC)).isZero();
        assertThat(shape.usedAt(membership)).isCloseTo(0.25, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"MIN,0.5", "PRODUCT,0.4", "LUKASIEWICZ,0.3", "HAMACHER,0.4444444444", "MEAN,0.65"})
    void anAggregationCombinesAHalfAndFourFifths(Aggregation aggregation, double satisfaction) {
        assertThat(aggregation.of(0.5, 0.8)).isCloseTo(satisfaction, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"85,0.75", "90,1", "110,1", "120,0.5"})
    void aRangeIsATrapezoid(double value, double membership) {
        Row row = Row.of("r", LeftSide.of(1), Relation.EQUAL, new Bound(90, 110, 20));
        assertThat(row.membershipAt(new double[] {value}, Outlook.OPTIMISTIC)).isEqualTo(membership);
    }

    /** With (8; 10; 13) and x = 2 the miss is 1; the spread that helps is 4, and the one that hurts is 6. */
    @ParameterizedTest
    @CsvSource({"2,19,OPTIMISTIC,0.875", "2,19,CAUTIOUS,0.3", "-2,-21,OPTIMISTIC,0.9", "-2,-21,CAUTIOUS,0.375"})
    void aFuzzyCoefficientAddsItsSpreadToTheLeeway(double x, double bound, Outlook outlook, double membership) {
        Row row = Row.of(
                "r", LeftSide.of(List.of(Coefficient.triangle(8, 10, 13))), Relation.AT_MOST, Bound.of(bound, 4));
        assertThat(row.membershipAt(new double[] {x}, outlook)).isCloseTo(membership, within(1e-12));
    }

    @Test
    void theRecheckRefusesAPlanPastTheDeviation() {
        Row row = Models.row("r", Relation.AT_MOST, 10, 2, 1);
        assertThat(row.holdsAt(new double[] {12}, Outlook.OPTIMISTIC, 0)).isTrue();
        assertThat(row.holdsAt(new double[] {12.00001}, Outlook.OPTIMISTIC, 0)).isFalse();
        assertThat(row.holdsAt(new double[] {Double.NaN}, Outlook.OPTIMISTIC, 0))
                .isFalse();
    }
}

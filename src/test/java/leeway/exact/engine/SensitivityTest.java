package leeway.exact.engine;

import static leeway.testing.Programmes.FRACTION;
import static leeway.testing.Programmes.atMost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import leeway.crisp.Basis;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import leeway.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
    private static LinearEngine engine(boolean highs) {
        return highs ? new HighsEngine(HighsPool.shared().orElseThrow()) : new JavaEngine();
    }

    private static Sensitivity.Report report(boolean highs, Programme programme, Sensitivity.Question question) {
        Basis basis = new JavaEngine()
                .solve(programme, null, Precision.USUAL, Budget.open())
                .basis();
        return engine(highs)
                .sensitivity(programme, basis, question, Budget.open())
                .orElseThrow();
    }

    /** In Hillier and Lieberman's Wyndor Glass, doors may earn from 0 to 7.5, and windows 2 or more. Here they earn thousandths. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCostsHaveTheTextbooksRanges(boolean highs) {
        Programme wyndor = Programmes.of(
                FRACTION, new double[] {-3e-3, -5e-3}, atMost(4, 1, 0), atMost(12, 0, 2), atMost(18, 3, 2));

        List<Sensitivity.Ranged> columns = report(highs, wyndor, new Sensitivity.Question(List.of(), true, 0))
                .columns();

        assertThat(new double[] {
                    columns.get(0).from(), columns.get(0).to(), columns.get(1).to()
                })
                .containsExactly(new double[] {-4.5e-3, 3e-3, 3e-3}, within(1e-15));
        assertThat(columns.get(1).from()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** With equations, two-sided rows and columns at either limit. */
    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void bothEnginesGiveTheSameRanges(int seed) {
        Random random = new Random(seed * 7919L);
        Constraint[] rows = new Constraint[4];
        for (int i = 0; i < rows.length; i++) {
            double[] weights = random.doubles(7, -1, 3).toArray();
            double middle = Arrays.stream(weights).sum();
            rows[i] = Programmes.between(middle - i, middle + i, weights);
        }
        Programme programme =
                Programmes.of(FRACTION.between(0, 2), random.doubles(7, -5, 5).toArray(), rows);
        Sensitivity.Question question = new Sensitivity.Question(List.of(), true, 0);

        assertThat(report(true, programme, question).columns())
                .usingRecursiveComparison()
                .withEqualsForType(
                        (one, other) -> one.equals(other) || Math.abs(one - other) < 1e-7 * (1 + Math.abs(one)),
                        Double.class)
                .isEqualTo(report(false, programme, question).columns());
    }

    /** Two rows both hold x to 4. Loosening either alone gains nothing, though one of them has the dual. */
    @Test
    void aKinkThatThereIsNoTimeForIsOwnedUpTo() {
        Programme twice = Programmes.of(FRACTION, new double[] {-1}, atMost(4, 1), atMost(4, 1));
        List<Sensitivity.Shift> shifts = Stream.of(0, 1)
                .map(row -> new Sensitivity.Shift(new int[] {row}, new double[] {0}, new double[] {1}, 1e-6))
                .toList();

        Sensitivity.Report whole = report(false, twice, new Sensitivity.Question(shifts, false, 100));

        assertThat(whole.whole()).isTrue();
        assertThat(whole.responses())
                .allSatisfy(response -> assertThat(response.rate()).isZero());
        assertThat(report(false, twice, new Sensitivity.Question(shifts, false, 0))
                        .whole())
                .isFalse();
    }
}

package leeway.exact;

import static leeway.testing.Programmes.BINARY;
import static leeway.testing.Programmes.NONE;
import static leeway.testing.Programmes.WHOLE;
import static leeway.testing.Programmes.atMost;
import static leeway.testing.Programmes.between;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PresolveTest {
    /** 2x + 3y is at most 13, so x is at most 6 and y at most 4. */
    @Test
    void aRowLimitsEachOfItsWholeNumbers() {
        Programme tight = Presolve.tightened(Programmes.of(WHOLE, new double[2], atMost(13, 2, 3)), NONE)
                .orElseThrow();

        assertThat(tight.columns()).containsExactly(WHOLE.between(0, 6), WHOLE.between(0, 4));
    }

    /** At most 40 can be made, so the switch needs an M of about that. */
    @Test
    void aBigMIsCutDownToWhatSwitchesItsRowOff() {
        Programme setUp = new Programme(
                List.of(WHOLE, BINARY),
                List.of(atMost(0, 1, -1e9), atMost(40, 1, 0)),
                Cost.linear(new double[] {-1, 5}),
                List.of());

        Programme tight = Presolve.tightened(setUp, NONE).orElseThrow();

        assertThat(Presolve.isBadlyScaled(setUp)).isTrue();
        assertThat(tight.constraints().get(0).weightOf(1)).isBetween(-41.0, -40.0);
        assertThat(Presolve.isBadlyScaled(tight)).isFalse();
    }

    @Test
    void aCutoffThatNoPointReachesLeavesNothing() {
        Programme atLeastThree = Programmes.of(WHOLE, new double[] {2}, between(3, NONE, 1));

        assertThat(Presolve.tightened(atLeastThree, 6)).isPresent();
        assertThat(Presolve.tightened(atLeastThree, 5)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("leeway.testing.RandomModels#seeds")
    void noPointIsLostAndNoneIsGained(int seed) {
        Programme programme = Programmes.random(seed, true);

        Optional<Programme> tight = Presolve.tightened(programme, NONE);

        assertThat(tight.stream().flatMap(Programmes::pointsOf).toList())
                .containsExactlyElementsOf(Programmes.pointsOf(programme).toList());
    }
}

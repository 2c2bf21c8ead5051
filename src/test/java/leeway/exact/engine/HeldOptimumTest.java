package leeway.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import leeway.crisp.Basis;
import leeway.crisp.Basis.Status;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.runtime.Background;
import org.junit.jupiter.api.Test;

/** A child is sent only new limits when nothing else has changed since its last optimum. */
class HeldOptimumTest {
    private static final Basis OPTIMAL = new Basis(new Status[] {Status.BASIC, Status.LOWER});

    private final HeldOptimum held = HeldOptimum.after(
                    request(programme(9, 2, 3, 4), Basis.NONE, Precision.USUAL),
                    Wire.Reply.of(new Claim(Claim.Verdict.OPTIMAL, new double[] {2}, new double[] {1.5}, OPTIMAL, 6)))
            .orElseThrow();

    private static Programme programme(double most, double weight, double cost, double limit) {
        return new Programme(
                List.of(new Column(0, most, false, false)),
                List.of(new Constraint(new int[] {0}, new double[] {weight}, null, limit, Double.POSITIVE_INFINITY)),
                Cost.linear(new double[] {cost}),
                List.of());
    }

    private static Wire.Request request(Programme programme, Basis basis, Precision precision) {
        return new Wire.Request(
                Wire.Task.SOLVE,
                programme,
                basis,
                new double[0],
                Sensitivity.Question.NONE,
                precision,
                Strategy.PRESOLVED);
    }

    @Test
    void aNewLimitGoesOn() {
        assertThat(held.leadsTo(request(programme(9, 2, 3, 5), OPTIMAL, Precision.USUAL)))
                .isTrue();
    }

    @Test
    void aNewColumnCoefficientOrCostIsLoadedAfresh() {
        assertThat(List.of(programme(8, 2, 3, 4), programme(9, 1, 3, 4), programme(9, 2, 1, 4)))
                .noneMatch(other -> held.leadsTo(request(other, OPTIMAL, Precision.USUAL)));
    }

    @Test
    void soIsATryWithFinerTolerancesOrFromNoBasis() {
        assertThat(held.leadsTo(request(programme(9, 2, 3, 4), OPTIMAL, Precision.FINE)))
                .isFalse();
        assertThat(held.leadsTo(request(programme(9, 2, 3, 4), Basis.NONE, Precision.USUAL)))
                .isFalse();
    }

    /** Ranging pivots at kinks, so a second report from the same load would differ from the first. */
    @Test
    void pricesNeitherGoOnFromItNorLeaveOne() {
        Wire.Request ranging = new Wire.Request(
                Wire.Task.RESPOND,
                programme(9, 2, 3, 4),
                OPTIMAL,
                new double[0],
                Sensitivity.Question.NONE,
                Precision.USUAL,
                Strategy.PRESOLVED);
        Sensitivity.Report report =
                new Sensitivity.Report(List.of(), List.of(new Sensitivity.Ranged(2, 0, -3, 1)), true);
        assertThat(held.leadsTo(ranging)).isFalse();
        assertThat(HeldOptimum.after(ranging, new Wire.Reply(true, Claim.NONE, report)))
                .isEmpty();
    }

    @Test
    void anotherThreadNeverGoesOnFromIt() {
        Wire.Request same = request(programme(9, 2, 3, 4), OPTIMAL, Precision.USUAL);
        assertThat(new Background<>(() -> held.leadsTo(same)).result()).isFalse();
    }

    @Test
    void aSolveWithoutAnOptimumLeavesNothingToGoOnFrom() {
        assertThat(HeldOptimum.after(
                        request(programme(9, 2, 3, 4), OPTIMAL, Precision.USUAL), Wire.Reply.of(Claim.NONE)))
                .isEmpty();
    }
}

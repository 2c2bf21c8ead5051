package leeway.exact;

import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** The best point with whole numbers so far. Each is rounded, settled and rechecked before it is believed. */
final class BestWholePoint {
    private final Programme programme;
    private final boolean wholeCost;
    private double @Nullable [] point;
    private double cost = Double.POSITIVE_INFINITY;

    BestWholePoint(Programme programme) {
        this.programme = programme;
        double[] weights = programme.cost().weights();
        wholeCost = IntStream.range(0, weights.length)
                .allMatch(j ->
                        weights[j] == 0 || (programme.columns().get(j).whole() && weights[j] == Math.rint(weights[j])));
    }

    void offer(double[] candidate, Deadline deadline) {
        double[] rounded = programme.nearest(candidate);
        Programme rest = programme.withWholeNumbersOf(rounded);
        if (programme.holdsAt(rounded)) {
            take(rounded);
        }
        if (!rest.columns().stream().allMatch(Column::isFixed)
                && LinearAnswer.solve(rest, Basis.around(rest, rounded), deadline)
                                .solution()
                        instanceof Solution.Found settled) {
            take(settled.point());
        }
    }

    private void take(double[] valid) {
        if (programme.cost().at(valid) < cost) {
            point = valid;
            cost = programme.cost().at(valid);
        }
    }

    double @Nullable [] point() {
        return point;
    }

    /** Whether no point whose cost is at least this floor is worth looking for. */
    boolean cannotBeBeatenAbove(double floor) {
        return point != null && roundedUp(floor) >= cost - 1e-8 * Math.abs(cost) - 1e-12;
    }

    /** A cost made of whole numbers alone cannot lie between two of them. */
    double roundedUp(double floor) {
        return wholeCost && Double.isFinite(floor)
                ? Math.max(floor, Math.ceil(floor - 1e-6 - 1e-9 * Math.abs(floor)))
                : floor;
    }
}

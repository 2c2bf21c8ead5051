package leeway.exact;

import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** ojAlgo's branch and bound, with its points rounded, settled and rechecked before they are believed. */
final class BranchAndBound {
    private final Programme programme;
    private final Deadline deadline;

    BranchAndBound(Programme programme, Deadline deadline) {
        this.programme = programme;
        this.deadline = deadline;
    }

    Solution solve(Solution relaxed, double @Nullable [] start) {
        if (relaxed instanceof Solution.Found found) {
            return search(roundedUp(found.bound()), start);
        }
        if (relaxed instanceof Solution.Unbounded) {
            Solution any = new BranchAndBound(programme.withoutCost(), deadline).search(0, start);
            return any instanceof Solution.Found ? relaxed : any;
        }
        return relaxed;
    }

    private Solution search(double floor, double @Nullable [] start) {
        double[] known = start == null ? null : settled(start);
        if (known != null && programme.cost().at(known) <= floor + 1e-10 * Math.abs(floor) + 1e-12) {
            return new Solution.Found(known, floor, false);
        }
        Scaling scaling = new Scaling(programme);
        OjAlgo.Answer answer =
                OjAlgo.minimise(scaling.scaled(), known == null ? null : scaling.scale(known), deadline.share(0.95));
        boolean hasPoint = answer.claim() == OjAlgo.Claim.OPTIMAL || answer.claim() == OjAlgo.Claim.FEASIBLE;
        double[] claimed = scaling.unscale(answer.point());
        double[] point = hasPoint ? settled(claimed) : null;
        if (point == null
                || (known != null
                        && isClearlyBelow(
                                programme.cost().at(known), programme.cost().at(point)))) {
            if (known != null) {
                return new Solution.Found(known, floor, false);
            }
            return answer.claim() == OjAlgo.Claim.INFEASIBLE
                    ? new Solution.Infeasible(
                            IntStream.range(0, programme.height()).boxed().toList())
                    : new Solution.NotFound();
        }
        double cost = programme.cost().at(point);
        boolean proven = answer.claim() == OjAlgo.Claim.OPTIMAL
                && !isClearlyBelow(cost, programme.cost().at(claimed));
        return new Solution.Found(
                point, proven ? Math.max(floor, Math.min(cost, programme.cost().at(claimed))) : floor, false);
    }

    private static boolean isClearlyBelow(double cost, double other) {
        return cost < other - 1e-7 * Math.max(1, Math.abs(other));
    }

    /** The point's whole numbers, exact, with the best values of the other columns; null if there are none. */
    private double @Nullable [] settled(double[] point) {
        double[] rounded = programme.nearest(point);
        Programme rest = programme.withWholeNumbersOf(rounded);
        if (rest.columns().stream().allMatch(Column::isFixed)) {
            return programme.holdsAt(rounded) ? rounded : null;
        }
        Solution solution =
                LinearAnswer.solve(rest, Basis.around(rest, rounded), deadline).solution();
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    /** A cost made of whole numbers alone cannot lie between two of them. */
    private double roundedUp(double floor) {
        double[] weights = programme.cost().weights();
        boolean whole = IntStream.range(0, weights.length)
                .allMatch(j ->
                        weights[j] == 0 || (programme.columns().get(j).whole() && weights[j] == Math.rint(weights[j])));
        return whole && Double.isFinite(floor)
                ? Math.max(floor, Math.ceil(floor - 1e-6 - 1e-9 * Math.abs(floor)))
                : floor;
    }
}

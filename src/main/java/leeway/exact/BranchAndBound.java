package leeway.exact;

import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** Whole numbers: ojAlgo's branch and bound looks for the best point, and a {@link ProofTree} proves it. */
final class BranchAndBound {
    private BranchAndBound() {}

    /** {@code relaxed} is the answer with fractions allowed. */
    static Solution solve(Programme programme, LinearAnswer relaxed, double @Nullable [] start, Deadline deadline) {
        if (relaxed.solution() instanceof Solution.Found found) {
            return search(programme, relaxed, found.bound(), start, deadline);
        }
        if (relaxed.solution() instanceof Solution.Unbounded) {
            Solution any = search(programme.withoutCost(), relaxed, 0, start, deadline);
            return any instanceof Solution.Found ? relaxed.solution() : any;
        }
        return relaxed.solution();
    }

    private static Solution search(
            Programme programme, LinearAnswer relaxed, double known, double @Nullable [] start, Deadline deadline) {
        BestWholePoint best = new BestWholePoint(programme);
        if (start != null) {
            best.offer(start, deadline);
        }
        if (!best.cannotBeBeatenAbove(known)) {
            Scaling scaling = new Scaling(programme);
            double[] given = best.point();
            best.offer(
                    scaling.unscale(OjAlgo.minimise(
                            scaling.scaled(), given == null ? null : scaling.scale(given), deadline.share(0.4))),
                    deadline);
        }
        double floor = best.cannotBeBeatenAbove(known)
                ? known
                : new ProofTree(programme, relaxed.vertex().basis(), best, deadline).floor(known);
        double[] point = best.point();
        if (point != null) {
            return new Solution.Found(
                    point, Math.min(best.roundedUp(floor), programme.cost().at(point)), false);
        }
        return floor == Double.POSITIVE_INFINITY
                ? new Solution.Infeasible(
                        IntStream.range(0, programme.height()).boxed().toList())
                : new Solution.NotFound();
    }
}

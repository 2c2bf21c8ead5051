package leeway.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** A programme without whole numbers, solved. It keeps its vertex, from which prices are read. */
record LinearAnswer(Programme programme, Scaling scaling, Vertex vertex, Solution solution) {
    /** Up to this many coefficients, a few pivots from the origin take less time than loading ojAlgo's classes. */
    private static final int TINY = 100;

    /** Starts from {@code earlier} if that fits the programme, and otherwise from ojAlgo's point. */
    static LinearAnswer solve(Programme programme, @Nullable Basis earlier, Deadline deadline) {
        Scaling scaling = new Scaling(programme);
        Programme scaled = scaling.scaled();
        boolean fits = earlier != null && earlier.fits(programme);
        if (fits || (long) programme.width() * programme.height() <= TINY) {
            Basis start = earlier != null && fits ? earlier : Basis.around(scaled, scaled.nearest(new double[0]));
            LinearAnswer warm = from(programme, scaling, new Vertex(scaled, start), deadline);
            if (warm.isProven()) {
                return warm;
            }
        }
        double[] point = OjAlgo.minimise(scaled, null, deadline.share(0.9));
        return from(programme, scaling, new Vertex(scaled, Basis.around(scaled, point)), deadline);
    }

    private boolean isProven() {
        return solution instanceof Solution.Found found
                ? Double.isFinite(found.bound())
                : !(solution instanceof Solution.NotFound);
    }

    private static LinearAnswer from(Programme programme, Scaling scaling, Vertex vertex, Deadline deadline) {
        Vertex.Verdict verdict = vertex.settle(deadline);
        double[] point = programme.nearest(scaling.unscale(vertex.values()));
        double[] duals = vertex.duals();
        Arrays.setAll(duals, i -> duals[i] * scaling.rowFactor(i) / scaling.costFactor());
        Solution solution = new Solution.NotFound();
        if (programme.holdsAt(point)) {
            double[] ray =
                    verdict == Vertex.Verdict.UNBOUNDED ? scaling.unscale(vertex.ray()) : new double[point.length];
            solution = programme.fallsWithoutEndAlong(ray)
                    ? new Solution.Unbounded(ray)
                    : new Solution.Found(
                            point,
                            Certificate.floor(programme, duals),
                            verdict == Vertex.Verdict.OPTIMAL && vertex.isUnique());
        } else if (verdict == Vertex.Verdict.INFEASIBLE && Certificate.provesConflict(programme, duals)) {
            solution = new Solution.Infeasible(IntStream.range(0, duals.length)
                    .filter(i -> duals[i] != 0)
                    .boxed()
                    .toList());
        }
        return new LinearAnswer(programme, scaling, vertex, solution);
    }
}

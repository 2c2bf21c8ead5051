package leeway.exact;

import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.OutOfTime;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.Precision;
import org.jspecify.annotations.Nullable;

/** Decides who searches a programme with whole numbers, and whose bound counts. */
final class WholeNumberSolver {
    /** A small programme's own proof may work through this many tableau entries before HiGHS is asked. */
    private static final double OWN_WORK = 3e6;

    private static final double WORK_OF_ANY_NODE = 300;
    private static final double BEATEN = 1e-7;
    private static final int SMALL_WHOLE_COLUMNS = 60;

    private final Programme programme;
    private final LinearSolver linear;
    private final @Nullable HighsEngine highs;
    private final Incumbent best;
    private final Deadline deadline;

    WholeNumberSolver(Programme programme, LinearSolver linear, @Nullable HighsEngine highs, Deadline deadline) {
        this.programme = programme;
        this.linear = linear;
        this.highs = highs;
        this.deadline = deadline;
        best = new Incumbent(programme, linear);
    }

    Solution solve(double @Nullable [] start) {
        Solution relaxed = linear.solve(programme.relaxed(), deadline.share(0.5));
        if (relaxed instanceof Solution.Infeasible) {
            return relaxed;
        } else if (relaxed instanceof Solution.Unbounded) {
            // With rational data, one whole-number point and a ray make the whole-number programme unbounded too.
            Solution any = new WholeNumberSolver(programme.withoutCost(), linear, highs, deadline).solve(start);
            return any instanceof Solution.Found ? relaxed : any;
        }
        if (start != null) {
            best.offer(start, deadline);
        }
        double bound = relaxed instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
        boolean badlyScaled = Presolve.isBadlyScaled(programme);
        if (!best.prunes(bound)
                && LinearSolver.isSmall(programme)
                && programme.columns().stream().filter(Column::whole).count() <= SMALL_WHOLE_COLUMNS) {
            bound = Math.max(bound, ownBound(badlyScaled, (long)
                    (OWN_WORK / (WORK_OF_ANY_NODE + (double) programme.entryCount()))));
        }
        if (!best.prunes(bound) && highs != null) {
            bound = Math.max(bound, highsBound(highs, badlyScaled));
        }
        if (!best.prunes(bound) && !deadline.isUp()) {
            bound = Math.max(bound, ownBound(badlyScaled, Long.MAX_VALUE));
        }
        return best.result(bound);
    }

    /** Where a big M is left that no limit cuts down, HiGHS is asked for its point alone. */
    private double highsBound(HighsEngine engine, boolean badlyScaled) {
        if (!badlyScaled) {
            double bound = search(Relaxation.byHighs(engine, best, Precision.USUAL), null, 1, deadline);
            if (best.prunes(bound) || deadline.isUp()) {
                return credible(bound);
            }
        } else if (staysBadlyScaled()) {
            search(Relaxation.byHighs(engine, best, Precision.FINE), null, 1, deadline.share(0.3));
            if (staysBadlyScaled()) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return credible(search(Relaxation.byHighs(engine, best, Precision.FINE), null, Long.MAX_VALUE, deadline));
    }

    private boolean staysBadlyScaled() {
        return Presolve.tightened(programme, best.cost())
                .filter(Presolve::isBadlyScaled)
                .isPresent();
    }

    /** A bound that a rechecked point beats is no bound. */
    private double credible(double bound) {
        return bound > best.cost() + BEATEN * (1 + Math.abs(best.cost())) ? Double.NEGATIVE_INFINITY : bound;
    }

    private double ownBound(boolean badlyScaled, long nodes) {
        Relaxation careful = Relaxation.presolved(linear, best);
        try {
            return badlyScaled || !Tableau.fits(programme)
                    ? search(careful, null, nodes, deadline)
                    : search(Relaxation.incremental(programme, deadline), careful, nodes, deadline);
        } catch (OutOfTime unfinished) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    private double search(Relaxation relaxation, @Nullable Relaxation careful, long nodes, Deadline limit) {
        return new BranchAndBound(programme, relaxation, careful, best, nodes, limit).lowerBound();
    }
}

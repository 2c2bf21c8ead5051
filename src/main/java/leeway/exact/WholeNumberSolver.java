package leeway.exact;

import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import leeway.exact.engine.HighsEngine;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Decides who searches a programme with whole numbers, and whose bound counts. Each step is taken only while the gap is
 * open: the relaxation, a short branch and bound of Leeway's own, HiGHS with its second opinion, and last Leeway's own
 * search for as long as there is time.
 */
final class WholeNumberSolver {

    private static final double WORK_OF_ANY_NODE = 300;

    private final Programme programme;
    private final LinearSolver linear;
    private final @Nullable HighsEngine highs;
    private final boolean spareCore;
    private final Incumbent best;
    private final Budget budget;

    WholeNumberSolver(
            Programme programme, LinearSolver linear, @Nullable HighsEngine highs, boolean spareCore, Budget budget) {
        this.spareCore = spareCore;
        this.programme = programme;
        this.linear = linear;
        this.highs = highs;
        this.budget = budget;
        best = new Incumbent(programme, linear);
    }

    Solution solve(double @Nullable [] start) {
        Solution relaxed = linear.solve(programme.relaxed(), budget.share(Caps.ONE_OF_SEVERAL));
        if (relaxed instanceof Solution.Infeasible) {
            return relaxed;
        } else if (relaxed instanceof Solution.Unbounded) {
            // With rational data, one whole-number point and a ray make the whole-number programme unbounded too.
            Solution any =
                    new WholeNumberSolver(programme.withoutCost(), linear, highs, spareCore, budget).solve(start);
            return any instanceof Solution.Found ? relaxed : any;
        }
        if (start != null) {
            best.offer(start, budget);
        }
        double bound = relaxed instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
        boolean badlyScaled = Presolve.isBadlyScaled(programme);
        if (!best.prunes(bound) && isSmall()) {
            long nodes = (long) (Caps.JAVA_FIRST_WORK / (WORK_OF_ANY_NODE + (double) programme.entryCount()));
            bound = Math.max(bound, ownBound(badlyScaled, nodes));
        }
        double unconfirmed = Double.NEGATIVE_INFINITY;
        if (!best.prunes(bound) && highs != null) {
            SecondOpinion.LowerBound claimed = askHighs(highs, bound);
            if (claimed.confirmed()) {
                bound = Math.max(bound, claimed.value());
            } else {
                unconfirmed = claimed.value();
            }
        }
        boolean hasOptimum = best.point() != null && best.prunes(unconfirmed);
        if (!best.prunes(bound) && !hasOptimum && !budget.isUp()) {
            bound = Math.max(bound, ownBound(badlyScaled, Long.MAX_VALUE));
        }
        return verdict(bound, unconfirmed);
    }

    private boolean isSmall() {
        return LinearSolver.isSmall(programme)
                && programme.columns().stream().filter(Column::whole).count() <= Caps.JAVA_FIRST_WHOLE_NUMBERS;
    }

    private SecondOpinion.LowerBound askHighs(HighsEngine engine, double checkedBound) {
        SecondOpinion.Searcher searcher =
                (strategy, start, limit) -> new HighsSearch(programme, engine, strategy).from(start, limit);
        return new SecondOpinion(searcher, best, budget).find(checkedBound, spareCore);
    }

    /** A bound from one search alone may stand behind a point, and is marked so. It never proves that there is none. */
    private Solution verdict(double bound, double unconfirmed) {
        boolean addsToProof = !best.prunes(bound) && unconfirmed > bound && !best.refutes(unconfirmed);
        if (addsToProof && best.result(unconfirmed) instanceof Solution.Found found) {
            return found.withBound(found.bound(), true);
        }
        return best.result(bound);
    }

    private double ownBound(boolean badlyScaled, long nodes) {
        Relaxation careful = Relaxation.presolved(linear, best);
        try {
            return badlyScaled || !Tableau.fits(programme)
                    ? search(careful, null, nodes, budget)
                    : search(Relaxation.incremental(programme, budget), careful, nodes, budget);
        } catch (OutOfTime unfinished) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    private double search(Relaxation relaxation, @Nullable Relaxation careful, long nodes, Budget limit) {
        return new BranchAndBound(programme, relaxation, careful, best, nodes, limit).lowerBound();
    }
}

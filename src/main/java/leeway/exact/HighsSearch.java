package leeway.exact;

import java.util.Optional;
import leeway.crisp.Programme;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.Precision;
import leeway.exact.engine.Strategy;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** One search by HiGHS, whose points are rechecked. It shares no state with another, so two can run side by side. */
final class HighsSearch {

    /** The best point, which has been rechecked, and the lower bound that HiGHS claims, which cannot be. */
    record Result(double @Nullable [] point, double bound) {
        static final Result NONE = new Result(null, Double.NEGATIVE_INFINITY);
    }

    private final Programme programme;
    private final HighsEngine highs;
    private final Strategy strategy;
    private final Incumbent best;

    HighsSearch(Programme programme, HighsEngine highs, Strategy strategy) {
        this.programme = programme;
        this.highs = highs;
        this.strategy = strategy;
        best = new Incumbent(programme, new LinearSolver(highs));
    }

    /** {@code start} is a rechecked point, if one is known. */
    Result from(double @Nullable [] start, Budget budget) {
        best.merge(start);
        double bound = lowerBound(budget);
        return new Result(best.point(), bound);
    }

    /** Where a big M is left that no limit cuts down, HiGHS is asked for its point alone. */
    private double lowerBound(Budget budget) {
        if (!Presolve.isBadlyScaled(programme)) {
            double bound = search(Precision.USUAL, 1, budget);
            if (best.prunes(bound) || budget.isUp()) {
                return bound;
            }
        } else if (staysBadlyScaled()) {
            search(Precision.FINE, 1, budget.share(Caps.ONE_OF_SEVERAL));
            if (staysBadlyScaled()) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return search(Precision.FINE, Long.MAX_VALUE, budget);
    }

    private boolean staysBadlyScaled() {
        Optional<Programme> tightened = Presolve.tightened(programme, best.cost());
        return tightened.isPresent() && Presolve.isBadlyScaled(tightened.get());
    }

    /** Each node is a whole search by HiGHS. More than one is needed only where its point fails the recheck. */
    private double search(Precision precision, long nodes, Budget budget) {
        Relaxation byHighs = Relaxation.byHighs(highs, best, precision, strategy);
        return new BranchAndBound(programme, byHighs, null, best, nodes, budget).lowerBound();
    }
}

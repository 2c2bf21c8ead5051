package leeway.solve;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.runtime.Budget;
import leeway.runtime.PointListener;
import org.jspecify.annotations.Nullable;

/** Watches both engines on one problem, and stops the exact one if it is getting nowhere. */
final class Race {
    private static final long POLL_NANOSECONDS = 20_000_000;

    private final Reduction reduction;
    private final Problem problem;
    private final Budget proving;
    private final PointListener progress;
    private final double secondsLeftWhenJudged;
    private double @Nullable [] exactPoint;
    private double exactBound = Double.NEGATIVE_INFINITY;

    /** {@code proving} is the exact engine's time, of which it is sure to get some seconds. */
    Race(Reduction reduction, Budget proving, double sureSeconds) {
        this.reduction = reduction;
        this.proving = proving;
        problem = reduction.problem();
        progress = proving.listener();
        secondsLeftWhenJudged = proving.secondsLeft() - sureSeconds;
    }

    void hearFromExact(double[] point, double bound) {
        progress.found(point, bound);
        synchronized (this) {
            exactPoint = point.length < problem.model().variables().size() ? exactPoint : point;
            exactBound = Math.max(exactBound, bound);
        }
    }

    void hearFromAnnealer(double[] point, double bound) {
        progress.found(point, bound);
        double left = proving.secondsLeft();
        if (left > 0 && left <= secondsLeftWhenJudged && leavesExactBehind(planOf(point))) {
            proving.stop();
        }
    }

    /** For a plan that cannot be bettered. Ending the exact engine's turn early would let the quicker engine pick the plan. */
    void endExactsTurn(Budget waiting) {
        while (waiting.secondsLeft() > 0 && proving.secondsLeft() > secondsLeftWhenJudged) {
            LockSupport.parkNanos(POLL_NANOSECONDS);
        }
        proving.stop();
    }

    private synchronized boolean leavesExactBehind(double[] plan) {
        // The bound on one of several programmes is none on the problem.
        if (reduction.formulation() == null || !problem.isPlan(plan)) {
            return false;
        }
        boolean isAhead = exactPoint == null || problem.loss(plan) < problem.loss(planOf(exactPoint));
        return isAhead && Gaps.of(problem, plan, reduction.lossOf(exactBound)) > Policy.HOPELESS_GAP;
    }

    private double[] planOf(double[] point) {
        return Arrays.copyOf(point, problem.model().variables().size());
    }
}

package leeway.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import leeway.model.Variable;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.runtime.PointListener;
import leeway.words.Rounded;
import org.jspecify.annotations.Nullable;

/** Tells what is being worked on, and the best value that it has come to so far. */
public final class Progress {
    /** Where checking a point takes this long, those that come in so many times as long are passed over. */
    private static final long SLOW_CHECK_NANOSECONDS = 5_000_000;

    private static final int QUIET_TIMES = 30;

    private final Consumer<String> listener;
    private volatile String step = "";

    public Progress(Consumer<String> listener) {
        this.listener = listener;
    }

    public void begin(String newStep) {
        step = newStep;
        listener.accept(newStep);
    }

    /** Follows the engines' points while they search one problem. */
    PointListener watching(Reduction reduction) {
        return new BestSoFar(reduction, step);
    }

    private final class BestSoFar implements PointListener {
        private final Reduction reduction;
        private final Problem problem;
        private final String ownStep;
        private double @Nullable [] best;
        private long quietUntil = System.nanoTime();
        private double leastLoss = Double.POSITIVE_INFINITY;
        private double highestBound = Double.NEGATIVE_INFINITY;

        BestSoFar(Reduction reduction, String ownStep) {
            this.reduction = reduction;
            this.ownStep = ownStep;
            problem = reduction.problem();
        }

        /** An engine's point may have columns beyond the variables, and whole numbers that are not quite whole. */
        @Override
        public synchronized void found(double[] point, double bound) {
            List<Variable> variables = problem.model().variables();
            // A search that has been stopped may still speak.
            long began = System.nanoTime();
            if (point.length < variables.size() || !ownStep.equals(step) || began - quietUntil < 0) {
                return;
            }
            double[] values = Arrays.copyOf(point, variables.size());
            Arrays.setAll(values, j -> variables.get(j).whole() ? Math.rint(point[j]) : point[j]);
            double loss = problem.loss(values);
            boolean isBetter = loss < leastLoss && problem.isPlan(values);
            long spent = System.nanoTime() - began;
            quietUntil = began + (spent > SLOW_CHECK_NANOSECONDS ? QUIET_TIMES * spent : 0);
            if (isBetter) {
                best = values;
                leastLoss = loss;
            }
            // The bound on one of several programmes is none on the problem.
            boolean isTighter = reduction.formulation() != null && bound > highestBound;
            if (isTighter) {
                highestBound = bound;
            }
            if (best != null && (isBetter || isTighter)) {
                listener.accept(ownStep + ": " + value(best) + " so far" + gap(best));
            }
        }

        private String value(double[] plan) {
            if (problem instanceof AlphaCut run) {
                return run.row().name() + " " + Rounded.of(run.row().leftSide().valueAt(plan));
            }
            return "satisfaction " + Rounded.share(problem.reported(leastLoss));
        }

        /** A gap of more than the whole value tells nothing. */
        private String gap(double[] plan) {
            double gap = Gaps.of(problem, plan, reduction.lossOf(highestBound));
            return Double.isFinite(highestBound) && gap < 1 ? ", gap " + Rounded.share(Math.max(0, gap)) : "";
        }
    }
}

package leeway.solve;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/** One model's problems, each classified and linearised once. */
final class Reductions {
    /** They are large, and a workbook may have a thousand scenarios. So they give way when memory is short. */
    private final Map<Problem, SoftReference<Reduction>> linearised = new HashMap<>();

    /** The most seconds in which a rewriting has failed to end. */
    private double tooLittleToRewrite;

    /** A linear model has nothing to rewrite, so only those with formulas are kept. */
    Reduction of(Problem problem, Budget budget) {
        if (problem.model().isLinear()) {
            return Reduction.of(problem);
        }
        SoftReference<Reduction> kept = linearised.get(problem.simplest());
        Reduction reduction = kept == null ? null : kept.get();
        if (reduction == null || reduction.form().isUnfinished()) {
            double seconds = budget.secondsLeft();
            // A model's problems take about equally long to rewrite.
            boolean isHopeless = seconds <= Caps.MORE_TIME * tooLittleToRewrite;
            reduction = Reduction.of(problem).linearised(isHopeless ? budget.share(0) : budget);
            if (reduction.form().isUnfinished() && !isHopeless) {
                tooLittleToRewrite = seconds;
            }
            linearised.put(problem.simplest(), new SoftReference<>(reduction));
        }
        return reduction;
    }
}

package leeway.anneal;

import java.util.SplittableRandom;
import leeway.anneal.chain.DependencyIndex;
import leeway.anneal.core.Effort;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.Incumbent;
import leeway.anneal.core.Restarts;
import leeway.anneal.core.Trace;
import leeway.anneal.walk.WalkAnnealer;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The adaptive annealer. It finds its own first point and temperatures, and picks its moves to suit the programme. */
public final class Annealer {
    /** A curved cost may have several dips. Small programmes can afford to visit them all. */
    private static final double CURVED_WORK = 4000;

    private static final int MOST_CURVED_STARTS = 24;

    private Annealer() {}

    /** Anneals a programme. A {@code start} is a hint, used where limits are not linear or numbers are whole. */
    public static EngineResult solve(
            Programme programme, double @Nullable [] start, Effort effort, long seed, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        Incumbent best = new Incumbent(programme);
        if (programme.hasFormulas() || !programme.orderings().isEmpty()) {
            new FormulaSearch(programme, effort).search(start, best, random, budget);
        } else if (programme.hasWholeNumbers()) {
            DependencyIndex dependencies = new DependencyIndex(programme);
            Restarts.run(
                    (number, own, limit) ->
                            new WholeNumberSearch(dependencies, effort, own, limit).search(number == 0 ? start : null),
                    effort.restarts(2, 2),
                    random,
                    budget,
                    best);
        } else {
            walkFromSeveralStarts(programme, start, effort, random, budget, best);
        }
        return best.result();
    }

    private static void walkFromSeveralStarts(
            Programme programme,
            double @Nullable [] start,
            Effort effort,
            SplittableRandom random,
            Budget budget,
            Incumbent best) {
        double size = (double) programme.width() * Math.max(1, programme.height());
        int starts = programme.cost().curves().isEmpty()
                ? 1
                : effort.scale(Math.min(MOST_CURVED_STARTS, CURVED_WORK / size));
        for (int i = 0; i < starts; i++) {
            Trace trace = new Trace();
            best.offer(WalkAnnealer.solve(programme, effort, random.split(), budget, trace), trace);
        }
        if (best.cost() == Double.POSITIVE_INFINITY) {
            // Time may run out before the walk has a first point, where doing nothing would have been a plan.
            best.offerPoint(programme.nearest(start == null ? new double[0] : start));
        }
    }

    /** Some valid point, with no regard to its cost. */
    public static Solution firstPoint(Programme programme, long seed, Budget budget) {
        if (programme.hasFormulas() || programme.hasWholeNumbers()) {
            return solve(programme.withoutCost(), null, Effort.LIGHT, seed, budget)
                    .solution();
        }
        return WalkAnnealer.firstPoint(programme, new SplittableRandom(seed), budget);
    }
}

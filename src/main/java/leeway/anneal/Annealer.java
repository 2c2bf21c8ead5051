package leeway.anneal;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import leeway.anneal.core.BestPoint;
import leeway.anneal.core.Effort;
import leeway.anneal.core.EngineResult;
import leeway.anneal.core.Trace;
import leeway.anneal.invariant.InvariantGraph;
import leeway.anneal.walk.WalkAnnealer;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.graph.Origin;
import leeway.model.Model;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The adaptive annealer. It finds its own first point and temperatures, and picks its moves to suit the programme. */
public final class Annealer {
    /** A curved cost may have several basins. Small programmes can afford to visit them all. */
    private static final double CURVED_WORK = 4000;

    private static final int MOST_CURVED_STARTS = 24;

    private Annealer() {}

    /** Anneals a programme. A {@code start} is a hint, used where limits are not linear or numbers are whole. */
    public static EngineResult solve(
            Programme programme, double @Nullable [] start, Effort effort, long seed, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        BestPoint best = new BestPoint(programme);
        if (programme.hasFormulas() || !programme.orderings().isEmpty()) {
            new FormulaSearch(programme, effort).search(start, best, random, budget);
        } else if (programme.hasWholeNumbers()) {
            WholeNumberSearch.search(programme, start, effort, random.nextLong(), best, budget);
        } else {
            walkFromSeveralStarts(programme, effort, random, budget, best);
        }
        return best.result();
    }

    private static void walkFromSeveralStarts(
            Programme programme, Effort effort, SplittableRandom random, Budget budget, BestPoint best) {
        double size = (double) programme.width() * Math.max(1, programme.height());
        int starts = programme.cost().curves().isEmpty()
                ? 1
                : effort.scale(Math.min(MOST_CURVED_STARTS, CURVED_WORK / size));
        for (int i = 0; i < starts; i++) {
            Trace trace = new Trace();
            best.offer(WalkAnnealer.solve(programme, effort, random.split(), budget, trace), trace);
        }
    }

    /** Where the steps of a model come from that a chain cannot keep up to date by itself. */
    public static List<Origin> slowSteps(Model model) {
        return InvariantGraph.slowSteps(
                model.variables().stream().map(Column::of).toList(),
                model.rows().stream()
                        .map(row -> row.leftSide().formula())
                        .filter(Objects::nonNull)
                        .toList());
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

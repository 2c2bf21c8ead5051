package leeway.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import org.jspecify.annotations.Nullable;

/** Anneals a non-linear programme from several starts, and quenches where each chain ends. */
final class FormulaSearch {
    private static final int MOST_STARTS = 24;
    private static final double[] WARMTHS = {1, 0.1, 3, 0.01};
    private static final double[] SPREADS = {1, 10, 3, 100, 1000};
    private static final double MOST_WORK = 3e9;
    private static final double RUNAWAY = 1e13;

    private final Programme programme;
    private final Effort effort;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final boolean fractional;

    FormulaSearch(Programme programme, Effort effort, SplittableRandom random, Deadline deadline) {
        this.programme = programme;
        this.effort = effort;
        this.random = random;
        this.deadline = deadline;
        fractional = programme.columns().stream().anyMatch(column -> !column.whole() && !column.follower());
    }

    void search(double @Nullable [] start, Incumbent best) {
        double[] centre = Starts.ordered(programme, start == null ? new double[0] : start);
        best.offerPoint(centre);
        double affordable = MOST_WORK / Chain.costOfMove(programme);
        int moves = (int) Math.min(Math.max(4000, 3000.0 * programme.width()), affordable / 6);
        int starts = Math.max(2, effort.scale(Math.min(MOST_STARTS, affordable / moves)));
        for (int i = 0; i < starts && !deadline.isUp(); i++) {
            double[] spans = Starts.spans(programme, centre, SPREADS[i % SPREADS.length]);
            double[] from = withValues(i == 0 ? centre : Starts.scattered(programme, centre, spans, random), spans);
            if (from != null) {
                best.offerTrace(anneal(from, spans, 0.3, WARMTHS[i % WARMTHS.length], moves, best));
            }
        }
        // Short, cool chains from the best point get round the kinks of MAX and ABS, where a quench stalls.
        for (double reach : new double[] {1e-2, 1e-4}) {
            double[] known = best.point();
            if (known != null && fractional) {
                anneal(known, Starts.spans(programme, known, 1), reach, 0.3, moves, best);
            }
        }
        noteRunaway(best);
    }

    private Trace anneal(double[] from, double[] spans, double reach, double warmth, int moves, Incumbent best) {
        Chain chain = new Chain(
                programme, from, Arrays.stream(spans).map(span -> reach * span).toArray(), random.split());
        Trace trace = chain.cool(warmth, fractional ? 1e-6 : 3e-3, moves, deadline);
        best.offerPoint(chain.bestOrLast());
        if (fractional) {
            best.offer(Quench.from(programme, chain.bestOrLast(), deadline));
        }
        return trace;
    }

    /** The point, or failing that another nearby, at which no formula gives an error. */
    private double @Nullable [] withValues(double[] wish, double[] spans) {
        double[] point = wish;
        for (int i = 0; i < 500 && !deadline.isUp(); i++) {
            if (Starts.hasValues(programme, point)) {
                return point;
            }
            point = Starts.scattered(programme, wish, spans, random);
        }
        return null;
    }

    private void noteRunaway(Incumbent best) {
        double[] point = best.point();
        if (point == null || best.cost() > -RUNAWAY) {
            return;
        }
        double[] ray = new double[point.length];
        for (int j = 0; j < ray.length; j++) {
            Column column = programme.columns().get(j);
            ray[j] = Math.abs(point[j]) > RUNAWAY && Double.isInfinite(point[j] > 0 ? column.high() : column.low())
                    ? point[j]
                    : 0;
        }
        if (Arrays.stream(ray).anyMatch(value -> value != 0)) {
            best.offer(new Solution.Unbounded(ray));
        }
    }
}

package leeway.anneal;

import java.util.List;
import java.util.random.RandomGenerator;
import leeway.anneal.chain.Leap;
import leeway.anneal.chain.SearchSpace;
import leeway.anneal.core.BestPoint;
import leeway.anneal.descent.AugmentedLagrangian;
import leeway.crisp.Programme;
import leeway.runtime.Budget;

/** Hops from basin to basin (Wales and Doye, 1997): it kicks the best point, descends, and keeps what is better. */
final class BasinHopping {
    private static final int MOST_KICKED = 3;
    private static final double TWIN_SCATTER = 0.05;

    /** A hop that gains less than this share has found the same basin again. */
    private static final double REAL_GAIN = 1e-4;

    private final SearchSpace space;
    private final Programme programme;
    private final int[] fractional;
    private final List<int[]> groups;

    BasinHopping(SearchSpace space) {
        this.space = space;
        programme = space.programme;
        fractional = space.fractional();
        groups = space.groups();
    }

    /** Stops after {@code patience} hops in a row that gain nothing; more of them where there are groups to move. */
    void improve(BestPoint best, double[] spans, int patience, RandomGenerator random, Budget budget) {
        int mostIdle = patience + 2 * groups.size() * groups.size();
        for (int idle = 0; idle < mostIdle && !budget.isUp() && !best.cannotImprove(); idle++) {
            double[] known = best.point();
            if (known == null) {
                return;
            }
            double before = best.cost();
            boolean regroups = !groups.isEmpty() && random.nextInt(4) != 0;
            double[] kicked =
                    programme.nearest(regroups ? regrouped(known, spans, random) : kicked(known, spans, random));
            if (space.hasValuesAt(kicked)) {
                best.offer(AugmentedLagrangian.roughlyFrom(programme, kicked, budget));
            }
            if (best.cost() < before - REAL_GAIN * (Math.abs(before) + 1)) {
                idle = 0;
            }
        }
    }

    private double[] kicked(double[] point, double[] spans, RandomGenerator random) {
        double[] kicked = point.clone();
        for (int count = 1 + random.nextInt(MOST_KICKED); count > 0; count--) {
            int j = fractional[random.nextInt(fractional.length)];
            kicked[j] += Leap.size(spans[j], random);
        }
        return kicked;
    }

    /** Puts one group beside another, as k-means splits a cluster: a centre that serves nothing has no slope to follow. */
    private double[] regrouped(double[] point, double[] spans, RandomGenerator random) {
        int[] moved = groups.get(random.nextInt(groups.size()));
        int[] twin = groups.get(random.nextInt(groups.size()));
        double scatter = random.nextBoolean() ? TWIN_SCATTER : 0.5;
        double[] kicked = point.clone();
        for (int k = 0; k < moved.length; k++) {
            kicked[moved[k]] = point[twin[k]] + scatter * spans[moved[k]] * (2 * random.nextDouble() - 1);
        }
        return kicked;
    }
}

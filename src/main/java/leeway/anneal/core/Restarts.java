package leeway.anneal.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import leeway.numeric.Residual;
import leeway.runtime.Background;
import leeway.runtime.Budget;

/**
 * Independent searches on every core, until enough of them agree. Each depends on its number alone and they are counted in
 * order, so the answer is the same on any number of cores.
 */
public final class Restarts {
    /** Two searches agree within this share of the cost, plus this share of the spread of all (counted as at most 1). */
    private static final double SAME_COST = 1e-6;

    private static final double SAME_BY_SPREAD = 1e-5;

    /** Searches that have all found nothing agree too, after this many times the least count. */
    private static final int FRUITLESS = 3;

    /** One search. */
    @FunctionalInterface
    public interface Search {
        Incumbent run(int number, SplittableRandom random, Budget budget);
    }

    /** Stop after {@code least} searches once {@code agreeing} end at the best value, and in any case after {@code most}. */
    record Rule(int least, int agreeing, int most, int cores) {}

    private Restarts() {}

    public static void run(Search search, Rule rule, SplittableRandom random, Budget budget, Incumbent best) {
        Budget ahead = budget.aside();
        Deque<Background<Incumbent>> running = new ArrayDeque<>();
        List<Double> costs = new ArrayList<>();
        long seed = random.nextLong();
        int lastGain = 0;
        // One more than the cores keeps them busy while a slow search holds up the count.
        int atOnce = rule.cores() == 1 ? 1 : rule.cores() + 1;
        try {
            while (costs.size() < rule.most()) {

                while (running.size() < atOnce && costs.size() + running.size() < rule.most()) {
                    running.add(start(search, costs.size() + running.size(), seed, ahead));
                }
                Incumbent found = running.remove().result(budget, ahead);
                costs.add(found.cost());
                boolean noGain = agree(found.cost(), best.cost(), costs) || found.cost() > best.cost();
                if (!noGain) {
                    lastGain = costs.size();
                }
                best.takeIn(found);
                show(best, budget);
                if (found.wasHurried()) {
                    budget.noteCutShort();
                }
                if (best.cannotImprove() || hasSettled(rule, costs, lastGain, best.cost())) {
                    break;
                } else if (budget.isUp()) {
                    drain(running, costs, best, budget, ahead);
                    break;
                }
            }
        } finally {
            ahead.stopSignal().stop();
        }
        best.noteAgreement(new Agreement(agreeing(costs, best.cost()), costs.size()));
    }

    /** Takes in what the searches that time has cut short had found. */
    private static void drain(
            Deque<Background<Incumbent>> running, List<Double> costs, Incumbent best, Budget budget, Budget ahead) {
        while (!running.isEmpty()) {
            Incumbent found = running.remove().result(budget, ahead);
            costs.add(found.cost());
            best.takeIn(found);
            show(best, budget);
        }
    }

    private static Background<Incumbent> start(Search search, int number, long seed, Budget ahead) {
        return new Background<>(() -> {
            Budget own = ahead.share(1);
            Incumbent found = search.run(number, new SplittableRandom(seed + number).split(), own);
            return found.hurried(own.cutWorkShort());
        });
    }

    private static void show(Incumbent best, Budget budget) {
        double[] point = best.point();
        if (point != null) {
            budget.listener().found(point);
        }
    }

    private static boolean hasSettled(Rule rule, List<Double> costs, int lastGain, double best) {
        if (best == Double.POSITIVE_INFINITY) {
            return costs.size() >= FRUITLESS * rule.least();
        }
        return costs.size() >= Math.max(rule.least(), lastGain + lastGain / 2)
                && agreeing(costs, best) >= rule.agreeing();
    }

    private static int agreeing(List<Double> costs, double best) {
        return (int) costs.stream().filter(cost -> agree(cost, best, costs)).count();
    }

    private static boolean agree(double cost, double best, List<Double> costs) {
        double spread = costs.stream()
                .filter(Double::isFinite)
                .mapToDouble(other -> Math.abs(other - best))
                .max()
                .orElse(0);
        return Double.isFinite(best)
                && Math.abs(cost - best)
                        <= SAME_COST * Math.abs(best) + SAME_BY_SPREAD * Math.min(1, spread) + Residual.DUST;
    }
}

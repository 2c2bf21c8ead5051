package leeway.anneal.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import leeway.numeric.Residual;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/**
 * Independent searches in rounds, until enough of them agree. After a round that disagrees, the next is longer. Once a round
 * would take a good part of the time, there is instead one last search on each core, which takes it all. Until then the clock has no
 * say, so the answer is the same on any number of cores.
 */
public final class SearchRounds {
    /** Two searches agree within this share of the cost, plus this share of the spread of all (counted as at most 1). */
    private static final double SAME_COST = 1e-6;

    private static final double SAME_BY_SPREAD = 1e-5;

    /** One search. */
    @FunctionalInterface
    public interface Search {
        BestPoint run(Turn turn);
    }

    /**
     * What one search is given.
     *
     * @param stretch how many times as long as the first it is to be; infinite if it is to take all of its time
     * @param fitted the temperatures that the searches before it have shown to matter
     * @param keptWhenFrozen the share of moves that those kept at their coldest
     */
    public record Turn(
            int number,
            double stretch,
            Optional<Cooling> fitted,
            double keptWhenFrozen,
            SplittableRandom random,
            Budget budget) {}

    /**
     * Rounds of {@code size} searches, which grow by a factor. They stop after {@code least} searches once {@code agreeing} have ended at the best value.
     *
     * @param exhaustive the stretch at which a search would have tried every combination of whole numbers many times
     */
    public record Rule(int size, double growth, int least, int agreeing, double exhaustive) {
        /** Many short searches find the most basins. Fractions cannot all be tried, so a fixed length must do. */
        public static Rule forFractions(double exhaustive) {
            return new Rule(4, 2, 8, 4, Math.max(exhaustive, Caps.STRETCH_FOR_FRACTIONS));
        }

        public static Rule forWholeNumbers(double exhaustive) {
            return new Rule(2, 3, 8, 4, exhaustive);
        }

        /** Each search is many chains already. */
        public static Rule forLinearRows(double exhaustive) {
            return new Rule(2, 3, 2, 2, exhaustive);
        }
    }

    private final Search search;
    private final Rule rule;
    private final Effort effort;
    private final long seed;
    private final BestPoint best;
    private final List<Double> costs = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private double stretch = 1;
    private double stretchOfLastGain = 1;
    private int lastGain;

    /** What they find goes into {@code best}. */
    public SearchRounds(Search search, Rule rule, Effort effort, long seed, BestPoint best) {
        this.search = search;
        this.rule = rule;
        this.effort = effort;
        this.seed = seed;
        this.best = best;
    }

    public void run(Budget budget) {
        int most = effort.mostSearches();
        while (true) {
            double began = budget.secondsSpent();
            int first = costs.size();
            boolean isLast = Double.isInfinite(stretch);
            round(Math.min(most - first, isLast ? effort.cores() : rule.size()), budget);
            if (best.cannotImprove() || isLast || costs.size() >= most || hasSettled() || budget.isUp()) {
                break;
            }
            boolean allAgree = costs.stream().skip(first).allMatch(cost -> agree(cost, best.cost()));
            double growth = allAgree ? 1 : rule.growth();
            stretch *= growth;
            if (!allAgree && growth * (budget.secondsSpent() - began) > Caps.LONGEST_ROUND * budget.secondsLeft()) {
                stretch = Double.POSITIVE_INFINITY;
            }
        }
        if (!best.cannotImprove() || agreeing() > 1) {
            best.noteAgreement(new Agreement(agreeing(), costs.size()));
        }
    }

    private void round(int size, Budget budget) {
        Optional<Cooling> fitted = Cooling.fittedTo(traces);
        Budget ahead = budget.aside();
        Deque<Background<BestPoint>> running = new ArrayDeque<>();
        // One more than the cores keeps them busy while a slow search holds up the count.
        int atOnce = effort.cores() == 1 ? 1 : effort.cores() + 1;
        int next = costs.size();
        int end = next + size;
        try {
            do {
                for (; running.size() < atOnce && next < end; next++) {
                    running.add(start(next, fitted, ahead));
                }
                takeIn(running.remove().result(budget, ahead), budget);
            } while (!best.cannotImprove() && (!running.isEmpty() || (next < end && !budget.isUp())));
        } finally {
            ahead.stop();
        }
    }

    private Background<BestPoint> start(int number, Optional<Cooling> fitted, Budget ahead) {
        Budget own = ahead.share(1);
        double keptWhenFrozen =
                traces.stream().mapToDouble(Trace::keptWhenFrozen).average().orElse(0);
        Turn turn = new Turn(number, stretch, fitted, keptWhenFrozen, new SplittableRandom(seed + number).split(), own);
        return new Background<>(() -> {
            BestPoint found = search.run(turn);
            if (found.cannotImprove() && Double.isInfinite(turn.stretch())) {
                ahead.stop();
            }
            return found.hurried(own.cutoff() != null);
        });
    }

    private void takeIn(BestPoint found, Budget budget) {
        costs.add(found.cost());
        traces.add(found.trace());
        if (found.cost() < best.cost() && !agree(found.cost(), best.cost())) {
            lastGain = costs.size();
            stretchOfLastGain = stretch;
        }
        best.takeIn(found);
        if (found.wasHurried()) {
            budget.noteCutShort();
        }
    }

    private boolean hasSettled() {
        if (best.cost() == Double.POSITIVE_INFINITY) {
            return costs.size() >= rule.least() && stretch >= longestWithoutAPlan();
        } else if (stretch >= Caps.STRETCH_WITHOUT_GAIN * stretchOfLastGain) {
            return true;
        }
        return costs.size() >= Math.max(rule.least(), lastGain + lastGain / 2) && agreeing() >= rule.agreeing();
    }

    /** If no chain could even start, longer ones would not help. */
    private double longestWithoutAPlan() {
        boolean hasCooled = traces.stream().anyMatch(trace -> !trace.heats().isEmpty());
        return effort.needsAPlan() && hasCooled
                ? rule.exhaustive()
                : Math.min(rule.exhaustive(), Caps.STRETCH_WITHOUT_A_PLAN);
    }

    private int agreeing() {
        return (int) costs.stream().filter(cost -> agree(cost, best.cost())).count();
    }

    private boolean agree(double cost, double lowest) {
        double spread = costs.stream()
                .filter(Double::isFinite)
                .mapToDouble(other -> Math.abs(other - lowest))
                .max()
                .orElse(0);
        return Double.isFinite(lowest)
                && Math.abs(cost - lowest)
                        <= SAME_COST * Math.abs(lowest) + SAME_BY_SPREAD * Math.min(1, spread) + Residual.ABSOLUTE;
    }
}

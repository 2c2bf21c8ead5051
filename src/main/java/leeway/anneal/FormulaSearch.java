package leeway.anneal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import leeway.anneal.chain.Chain;
import leeway.anneal.chain.Cooling;
import leeway.anneal.chain.DependencyIndex;
import leeway.anneal.chain.SearchState;
import leeway.anneal.chain.Starts;
import leeway.anneal.core.Effort;
import leeway.anneal.core.Incumbent;
import leeway.anneal.core.Restarts;
import leeway.anneal.core.Vectors;
import leeway.anneal.descent.AugmentedLagrangian;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Anneals a programme that has formulas or orderings. Each search cools a chain, descends, and hops; later ones are longer. */
final class FormulaSearch {
    private static final List<Cooling> FRACTIONAL =
            List.of(new Cooling(1, 1e-6), new Cooling(0.1, 1e-6), new Cooling(3, 1e-6), new Cooling(0.01, 1e-6));
    private static final List<Cooling> WHOLE = List.of(new Cooling(0.3, 0.01), new Cooling(1, 1e-3));
    private static final Cooling POLISH = new Cooling(0.3, 1e-6);
    private static final double[] SPREADS = {1, 10, 3, 100, 1000};

    /** Searches double in length after each few, up to a limit. */
    private static final int SEARCHES_OF_A_LENGTH = 4;

    private static final int MOST_DOUBLINGS = 4;

    /** The arithmetic that the first chain may take if every move worked out every formula. */
    private static final double FIRST_WORK = 3e8;

    private static final double HOPPING_WORK = 2e4;
    private static final int TRIES_FOR_A_START = 500;

    private static final double MOVES_PER_ORDERED_PAIR = 12;
    private static final double MOVES_PER_FRACTION = 1000;
    private static final double MOVES_PER_WHOLE_NUMBER = 3000;
    private static final double FEWEST_MOVES = 2500;

    /** A chain's first steps, as a share of each column's span. */
    private static final double FIRST_REACH = 0.3;

    /** Shares of the time, which leave some for the descents. */
    private static final double TIME_FOR_CHAIN = 0.6;

    private static final double TIME_BEFORE_POLISH = 0.95;

    private final Programme programme;
    private final DependencyIndex dependencies;
    private final Effort effort;
    private final boolean hasFractions;
    private final double evaluation;

    FormulaSearch(Programme programme, Effort effort) {
        this.programme = programme;
        this.effort = effort;
        dependencies = new DependencyIndex(programme);
        hasFractions = dependencies.fractional().length > 0;
        evaluation = Chain.workOfMove(programme);
    }

    void search(double @Nullable [] start, Incumbent best, SplittableRandom random, Budget budget) {
        double[] centre = Starts.ordered(programme, start == null ? new double[0] : start);
        if (Starts.hasValues(programme, centre)) {
            best.offerPoint(new SearchState(dependencies, centre).point());
        }
        if (best.cannotImprove()) {
            return;
        }
        Restarts.run(
                (number, own, limit) -> searchOnce(number, centre, own, limit),
                effort == Effort.BRIEF ? effort.restarts(1, 1) : effort.restarts(8, 4),
                random,
                budget.share(hasFractions ? TIME_BEFORE_POLISH : 1),
                best);
        if (hasFractions && effort != Effort.BRIEF) {
            polish(best, random, budget);
        }
    }

    /** Short, cool chains from the best point get round the kinks of MAX and ABS, where a descent stalls. */
    private void polish(Incumbent best, SplittableRandom random, Budget budget) {
        for (double reach : new double[] {1e-2, 1e-4, 1e-6}) {
            double[] known = best.point();
            if (known != null && !best.cannotImprove()) {
                double[] spans = Starts.spans(programme, known, 1);
                Chain chain = new Chain(dependencies, known, Vectors.times(reach, spans), spans, random.split());
                chain.cool(POLISH, firstLength(), budget);
                descendFrom(chain.bestOrLast(), best, budget);
            }
        }
    }

    /** The moves of the first chain: as many as its columns want, as far as the work can be afforded. */
    private long firstLength() {
        double wantedByOrderings = 0;
        int otherColumns = programme.width();
        for (List<Integer> group : programme.orderings()) {
            wantedByOrderings += MOVES_PER_ORDERED_PAIR * group.size() * group.size();
            otherColumns -= group.size();
        }
        double wantedByOthers = otherColumns * (hasFractions ? MOVES_PER_FRACTION : MOVES_PER_WHOLE_NUMBER);
        double afforded = Math.min(wantedByOrderings, 4 * FIRST_WORK / evaluation)
                + Math.min(wantedByOthers, FIRST_WORK / evaluation);
        double fewest = Math.min(FEWEST_MOVES, FIRST_WORK / 10 / evaluation);
        return (long) Math.max(fewest, effort == Effort.BRIEF ? effort.scale(afforded) : afforded);
    }

    private Incumbent searchOnce(int number, double[] centre, SplittableRandom random, Budget budget) {
        Incumbent best = new Incumbent(programme);
        double[] spans = Starts.spans(programme, centre, SPREADS[number % SPREADS.length]);
        double[] from = nearbyWithoutErrors(
                number == 0 ? centre : Starts.scattered(programme, centre, spans, random), spans, random, budget);
        if (from == null) {
            return best;
        }
        int stretch = 1 << Math.min(MOST_DOUBLINGS, number / SEARCHES_OF_A_LENGTH);
        List<Cooling> coolings = coolings(number);
        Chain chain = new Chain(dependencies, from, Vectors.times(FIRST_REACH, spans), spans, random.split());
        best.offerTrace(chain.cool(
                coolings.get(number % coolings.size()),
                stretch * firstLength(),
                hasFractions ? budget.share(TIME_FOR_CHAIN) : budget));
        descendFrom(chain.bestOrLast(), best, budget);
        if (hasFractions && effort != Effort.BRIEF) {
            descendFromAverages(chain, best, budget);
            int patience = (int) (stretch * Math.min(dependencies.fractional().length, HOPPING_WORK / evaluation));
            new BasinHopping(dependencies).improve(best, spans, patience, random, budget);
            double[] found = best.point();
            descendFrom(found == null ? chain.bestOrLast() : found, best, budget);
        }
        return best;
    }

    /** While it is too hot to feel the ripples of a funnel, a chain's average lies near the funnel's centre. */
    private void descendFromAverages(Chain chain, Incumbent best, Budget budget) {
        long descentsLeft = (long) (HOPPING_WORK / evaluation);
        for (double[] average : chain.averages()) {
            double[] start = Starts.ordered(programme, average);
            if (descentsLeft > 0 && Starts.hasValues(programme, start)) {
                descentsLeft--;
                best.offer(AugmentedLagrangian.from(programme, start, true, budget));
            }
        }
    }

    private void descendFrom(double[] point, Incumbent best, Budget budget) {
        best.offerPoint(point);
        if (hasFractions) {
            best.offer(AugmentedLagrangian.from(programme, point, false, budget));
        }
        double[] lowest = best.point();
        if (lowest != null) {
            Runaway.unbounded(programme, lowest).ifPresent(best::offer);
            best.notePole(Runaway.isAtPole(programme, lowest));
        }
    }

    /** The point, or failing that another nearby, at which no formula gives an error. */
    private double @Nullable [] nearbyWithoutErrors(
            double[] wish, double[] spans, RandomGenerator random, Budget budget) {
        double[] point = wish;
        for (int i = 0; i < TRIES_FOR_A_START && !budget.isUp(); i++) {
            if (Starts.hasValues(programme, point)) {
                return point;
            }
            point = Starts.scattered(programme, wish, spans, random);
        }
        return null;
    }

    private List<Cooling> coolings(int searchNumber) {
        if (hasFractions) {
            return FRACTIONAL;
        }
        boolean triesAll = programme.orderings().isEmpty() || searchNumber % 4 == 3;
        return triesAll ? WHOLE : WHOLE.subList(0, 1);
    }
}

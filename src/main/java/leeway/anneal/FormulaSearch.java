package leeway.anneal;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import leeway.anneal.chain.Chain;
import leeway.anneal.chain.ChainLength;
import leeway.anneal.chain.SearchSpace;
import leeway.anneal.chain.Starts;
import leeway.anneal.core.BestPoint;
import leeway.anneal.core.Cooling;
import leeway.anneal.core.Effort;
import leeway.anneal.core.SearchRounds;
import leeway.anneal.core.Vectors;
import leeway.anneal.descent.AugmentedLagrangian;
import leeway.anneal.descent.FencedDescent;
import leeway.crisp.Programme;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Anneals a programme that has formulas or orderings. Each search cools a chain, descends, and hops; later ones are longer. */
final class FormulaSearch {
    /** The temperatures of the first searches, as multiples of what a typical move does to the cost. */
    private static final List<Cooling> FRACTIONAL =
            List.of(new Cooling(1, 1e-5), new Cooling(0.1, 1e-6), new Cooling(3, 3e-5), new Cooling(0.01, 1e-7));

    private static final List<Cooling> WHOLE = List.of(new Cooling(0.3, 3e-3), new Cooling(1, 2e-3));
    private static final Cooling POLISH = new Cooling(0.3, 3e-6);
    private static final double[] SPREADS = {1, 10, 3, 100, 1000};

    /** With fractions, short searches of many kinds find the most basins. From this stretch on, they too are fitted. */
    private static final double FITTED_FROM = 32;

    private static final double MOST_STRETCH_OF_HOPPING = 16;
    private static final double STRETCH_OF_POLISH = 32;

    /** The most that a first chain may do, which takes about a fifth of a second. */
    private static final double FIRST_WORK = 4e6;

    /** The arithmetic steps that a first search's descent may take. */
    private static final double DESCENT_WORK = 1e8;

    private static final double FEWEST_DESCENT_STEPS = 100;
    private static final double HOPPING_WORK = 2e4;
    private static final int TRIES_FOR_A_START = 500;

    private static final double MOVES_PER_ORDERED_PAIR = 12;
    private static final double MOVES_PER_FRACTION = 1000;
    private static final double MOVES_PER_WHOLE_NUMBER = 3000;
    private static final double FEWEST_MOVES = 2500;

    /** A chain's first steps, as a share of each column's span. */
    private static final double FIRST_REACH = 0.3;

    /** A chain's share of its search's time. The rest is for the descents. */
    private static final double TIME_FOR_CHAIN = 0.75;

    private final Programme programme;
    private final SearchSpace space;
    private final Effort effort;
    private final boolean hasFractions;
    private final double evaluation;
    private final double workOfDescentStep;

    FormulaSearch(Programme programme, Effort effort) {
        this.programme = programme;
        this.effort = effort;
        space = new SearchSpace(programme);
        hasFractions = space.fractional().length > 0;
        evaluation = hasFractions ? space.workOfAllRows() : 0;
        workOfDescentStep = AugmentedLagrangian.workOfStep(space.fractional().length, programme.height(), evaluation);
    }

    void search(double @Nullable [] start, BestPoint best, SplittableRandom random, Budget budget) {
        double[] centre = Starts.ordered(programme, start == null ? new double[0] : start);
        best.offerPoint(space.settled(centre));
        if (best.cannotImprove()) {
            return;
        }
        double exhaustive = space.exhaustiveStretch(firstLength().moves());
        SearchRounds.Rule rule = hasFractions
                ? SearchRounds.Rule.forFractions(exhaustive)
                : SearchRounds.Rule.forWholeNumbers(exhaustive);
        new SearchRounds(turn -> searchOnce(turn, centre), rule, effort, random.nextLong(), best)
                .run(budget.share(hasFractions ? Caps.ALL_BUT_THE_LAST_STEP : 1));
        if (hasFractions && !effort.isBrief()) {
            polish(best, random, budget);
        }
    }

    /** Short, cool chains from the best point get round the kinks of MAX and ABS, where a descent stalls. */
    private void polish(BestPoint best, SplittableRandom random, Budget budget) {
        for (double reach : new double[] {1e-2, 1e-4, 1e-6}) {
            double[] known = best.point();
            if (known != null && !best.cannotImprove()) {
                double[] spans = Starts.spans(programme, known, 1);
                Chain chain = new Chain(space, known, Vectors.times(reach, spans), spans, random.split(), budget);
                chain.cool(POLISH.times(chain.typicalChange()), firstLength(), budget);
                descendFrom(chain.bestOrLast(), STRETCH_OF_POLISH, best, budget);
            }
        }
    }

    /** As many moves as the columns want, as far as the work can be afforded. */
    private ChainLength firstLength() {
        double wantedByOrderings = 0;
        int otherColumns = programme.width();
        for (List<Integer> group : programme.orderings()) {
            wantedByOrderings += MOVES_PER_ORDERED_PAIR * group.size() * group.size();
            otherColumns -= group.size();
        }
        double wantedByOthers = otherColumns * (hasFractions ? MOVES_PER_FRACTION : MOVES_PER_WHOLE_NUMBER);
        ChainLength length = new ChainLength(Math.max(FEWEST_MOVES, wantedByOrderings + wantedByOthers), FIRST_WORK);
        return effort.isBrief() ? length.times(effort.share()) : length;
    }

    private BestPoint searchOnce(SearchRounds.Turn turn, double[] centre) {
        SplittableRandom random = turn.random();
        Budget budget = turn.budget();
        BestPoint best = new BestPoint(programme);
        double[] spans = Starts.spans(programme, centre, SPREADS[turn.number() % SPREADS.length]);
        double[] wish = turn.number() == 0 ? centre : Starts.scattered(programme, centre, spans, random);
        double[] from = nearbyWithoutErrors(wish, spans, random, budget);
        if (from == null) {
            return best;
        }
        Chain chain = new Chain(space, from, Vectors.times(FIRST_REACH, spans), spans, random.split(), budget);
        best.offerTrace(chain.cool(
                coolingOf(turn, chain),
                firstLength().times(turn.stretch()),
                hasFractions ? budget.share(TIME_FOR_CHAIN) : budget));
        double[] end = chain.bestOrLast();
        descendFrom(end, turn.stretch(), best, budget);
        if (hasFractions && !effort.isBrief()) {
            descendFromAverages(chain, best, budget);
            int patience = (int) (Math.min(turn.stretch(), MOST_STRETCH_OF_HOPPING)
                    * Math.min(space.fractional().length, HOPPING_WORK / evaluation));
            new BasinHopping(space).improve(best, spans, patience, random, budget);
            descendFrom(Objects.requireNonNullElse(best.point(), end), turn.stretch(), best, budget);
        }
        return best;
    }

    private Cooling coolingOf(SearchRounds.Turn turn, Chain chain) {
        List<Cooling> guesses = hasFractions ? FRACTIONAL : WHOLE;
        Cooling guess = guesses.get(turn.number() % guesses.size()).times(chain.typicalChange());
        if (hasFractions) {
            return turn.stretch() < FITTED_FROM ? guess : turn.fitted().orElse(guess);
        }
        boolean isLast = Double.isInfinite(turn.stretch());
        return turn.fitted()
                .map(fitted -> isLast ? fitted.narrowedFor(turn.keptWhenFrozen()) : fitted)
                .orElse(guess);
    }

    /** While it is too hot to feel the ripples of a funnel, a chain's average lies near the funnel's centre. */
    private void descendFromAverages(Chain chain, BestPoint best, Budget budget) {
        long descentsLeft = (long) (HOPPING_WORK / evaluation);
        for (double[] average : chain.averages()) {
            double[] start = Starts.ordered(programme, average);
            if (descentsLeft > 0 && space.hasValuesAt(start)) {
                descentsLeft--;
                best.offer(AugmentedLagrangian.roughlyFrom(programme, start, budget));
            }
        }
    }

    private void descendFrom(double[] point, double stretch, BestPoint best, Budget budget) {
        best.offerPoint(point);
        if (hasFractions) {
            double steps = Math.max(FEWEST_DESCENT_STEPS, stretch * DESCENT_WORK / workOfDescentStep);
            best.offer(AugmentedLagrangian.from(programme, point, steps, budget));
            best.offerPoint(FencedDescent.from(programme, point, space.fractional(), steps, budget));
        }
        double[] lowest = best.point();
        if (lowest != null) {
            Runaway.unbounded(programme, lowest).ifPresent(best::offer);
            best.notePole(Runaway.isAtPole(programme, lowest, budget));
        }
    }

    /** The point, or failing that another nearby, at which no formula gives an error. */
    private double @Nullable [] nearbyWithoutErrors(
            double[] wish, double[] spans, RandomGenerator random, Budget budget) {
        double[] point = wish;
        for (int i = 0; i < TRIES_FOR_A_START && !budget.isUp(); i++) {
            if (space.hasValuesAt(point)) {
                return point;
            }
            point = Starts.scattered(programme, wish, spans, random);
        }
        return null;
    }
}

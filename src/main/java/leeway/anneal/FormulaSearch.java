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

    private final Programme programme;
    private final DependencyIndex dependencies;
    private final Effort effort;
    private final boolean fractional;
    private final double evaluation;

    FormulaSearch(Programme programme, Effort effort) {
        this.programme = programme;
        this.effort = effort;
        dependencies = new DependencyIndex(programme);
        fractional = dependencies.fractional().length > 0;
        evaluation = Chain.costOfMove(programme);
    }

    void search(double @Nullable [] start, Incumbent best, SplittableRandom random, Budget budget) {
        double[] centre = Starts.ordered(programme, start == null ? new double[0] : start);
        best.offerPoint(Starts.hasValues(programme, centre) ? new SearchState(dependencies, centre).point() : null);
        if (best.cannotImprove()) {
            return;
        }
        Restarts.run(
                (number, own, limit) -> searchOnce(number, centre, own, limit),
                effort.restarts(8, 4),
                random,
                budget.share(fractional ? 0.95 : 1),
                best);
        // Short, cool chains from the best point get round the kinks of MAX and ABS, where a descent stalls.
        for (double reach : new double[] {1e-2, 1e-4, 1e-6}) {
            double[] known = best.point();
            if (known != null && fractional && !best.cannotImprove()) {
                double[] spans = Starts.spans(programme, known, 1);
                Chain chain = new Chain(dependencies, known, Vectors.times(reach, spans), spans, random.split());
                chain.cool(POLISH, firstLength(), budget);
                descendFrom(chain.bestOrLast(), best, budget);
            }
        }
    }

    private long firstLength() {
        double ordered = programme.orderings().stream()
                .mapToDouble(group -> 12.0 * group.size() * group.size())
                .sum();
        double others = (fractional ? 1000.0 : 3000.0)
                * (programme.width()
                        - programme.orderings().stream().mapToInt(List::size).sum());
        return (long) Math.max(
                Math.min(2500, FIRST_WORK / 10 / evaluation),
                Math.min(ordered, 4 * FIRST_WORK / evaluation) + Math.min(others, FIRST_WORK / evaluation));
    }

    private Incumbent searchOnce(int number, double[] centre, SplittableRandom random, Budget budget) {
        Incumbent best = new Incumbent(programme);
        double[] spans = Starts.spans(programme, centre, SPREADS[number % SPREADS.length]);
        double[] from = withValues(
                number == 0 ? centre : Starts.scattered(programme, centre, spans, random), spans, random, budget);
        if (from == null) {
            return best;
        }
        int stretch = 1 << Math.min(MOST_DOUBLINGS, number / SEARCHES_OF_A_LENGTH);
        List<Cooling> coolings = coolings(fractional, number);
        Chain chain = new Chain(dependencies, from, Vectors.times(0.3, spans), spans, random.split());
        best.offerTrace(chain.cool(
                coolings.get(number % coolings.size()),
                stretch * firstLength(),
                fractional ? budget.share(0.6) : budget));
        descendFrom(chain.bestOrLast(), best, budget);
        if (fractional) {
            // While it is too hot to feel the ripples of a funnel, a chain's average lies near the funnel's centre.
            chain.averages().stream()
                    .map(average -> Starts.ordered(programme, average))
                    .filter(average -> Starts.hasValues(programme, average))
                    .limit((long) (HOPPING_WORK / evaluation))
                    .forEach(average -> best.offer(AugmentedLagrangian.from(programme, average, true, budget)));
            new BasinHopping(dependencies)
                    .improve(
                            best,
                            spans,
                            (int) (stretch * Math.min(dependencies.fractional().length, HOPPING_WORK / evaluation)),
                            random,
                            budget);
            double[] found = best.point();
            descendFrom(found == null ? chain.bestOrLast() : found, best, budget);
        }
        return best;
    }

    private void descendFrom(double[] point, Incumbent best, Budget budget) {
        best.offerPoint(point);
        if (fractional) {
            best.offer(AugmentedLagrangian.from(programme, point, false, budget));
        }
        double[] lowest = best.point();
        if (lowest != null) {
            Runaway.unbounded(programme, lowest).ifPresent(best::offer);
            best.notePole(Runaway.isAtPole(programme, lowest));
        }
    }

    /** The point, or failing that another nearby, at which no formula gives an error. */
    private double @Nullable [] withValues(double[] wish, double[] spans, RandomGenerator random, Budget budget) {
        double[] point = wish;
        for (int i = 0; i < TRIES_FOR_A_START && !budget.isUp(); i++) {
            if (Starts.hasValues(programme, point)) {
                return point;
            }
            point = Starts.scattered(programme, wish, spans, random);
        }
        return null;
    }

    private List<Cooling> coolings(boolean fractional, int searchNumber) {
        if (fractional) {
            return FRACTIONAL;
        }
        boolean triesAll = programme.orderings().isEmpty() || searchNumber % 4 == 3;
        return triesAll ? WHOLE : WHOLE.subList(0, 1);
    }
}

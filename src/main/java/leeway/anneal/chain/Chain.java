package leeway.anneal.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import leeway.anneal.core.Cooling;
import leeway.anneal.core.Trace;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.runtime.Budget;

/**
 * One cooling of a Metropolis chain (Kirkpatrick, Gelatt and Vecchi, 1983). Each stage tries moves at one temperature,
 * and pauses for a few looks at where the chain stands, which set its {@link Penalties}. The last few stages quench it.
 */
public final class Chain {
    private static final int STAGES = 80;
    private static final int QUENCHING_STAGES = 5;
    private static final int LOOKS = 16;
    private static final int STAGES_AVERAGED = 8;

    /** The quench takes the temperature down to this share. Fractions go on settling where whole numbers have frozen. */
    private static final double QUENCH = 0.1;

    private static final double QUENCH_OF_FRACTIONS = 1e-3;

    /** The share of its time by which a chain must be cold, even if that leaves moves untried. */
    private static final double COLD_BY = 0.97;

    /** The share of its time that a chain which counts its moves may fall behind by at first. */
    private static final double UNHURRIED = 0.3;

    private static final double WORK_BETWEEN_CLOCK_READINGS = 5_000;

    private final Programme programme;
    private final SearchState state;
    private final Metropolis metropolis;
    private final double typicalChange;
    private final double quench;
    private final List<double[]> averages = new ArrayList<>();

    /** The best valid point after each stage that found a new one, the latest first. */
    private final Deque<double[]> bests = new ArrayDeque<>();

    /** The formulas must have values at {@code start}. {@code reach} is each column's first step, and {@code spans} its longest leap. */
    public Chain(
            SearchSpace space, double[] start, double[] reach, double[] spans, RandomGenerator random, Budget budget) {
        programme = space.programme;
        state = new SearchState(space, start);
        MoveMix moves = new MoveMix(state, reach, spans);
        Probe probe = new Probe(state, moves, random, budget);
        Optional<MaxMinSplit> split = MaxMinSplit.of(space, probe.shifts());
        if (split.isPresent()) {
            state.split(split.get());
            probe = new Probe(state, moves, random, budget);
        }
        typicalChange = probe.typicalChange();
        state.penalties().begin(probe);
        state.reprice();
        metropolis = new Metropolis(state, moves, reach, random);
        quench = space.fractional().length > 0 ? QUENCH_OF_FRACTIONS : QUENCH;
    }

    /** What a typical move from the start does to the cost, which is a first guess at the temperatures. */
    public double typicalChange() {
        return typicalChange;
    }

    public Trace cool(Cooling cooling, ChainLength length, Budget budget) {
        Trace trace = new Trace();
        Cooling quenching = new Cooling(cooling.cold(), quench * cooling.cold());
        int slowStages = STAGES - QUENCHING_STAGES;
        Pace pace = new Pace(length, budget);
        for (int stage = 0; stage < STAGES && !budget.isUp() && !metropolis.cannotImprove(); stage++) {
            if (stage % STAGES_AVERAGED == 0) {
                averages.add(new double[programme.width()]);
            }
            double temperature = stage < slowStages
                    ? cooling.at(stage / (slowStages - 1.0))
                    : quenching.at((stage + 1.0 - slowStages) / QUENCHING_STAGES);
            stage(stage, temperature, pace, trace);
            double[] best = metropolis.takeNewBest();
            if (best != null) {
                bests.push(best);
                budget.listener().found(best);
            }
        }
        return trace;
    }

    private void stage(int stage, double temperature, Pace pace, Trace trace) {
        long triedBefore = metropolis.tried();
        long keptBefore = metropolis.kept();
        long uphillBefore = metropolis.uphill();
        double energy = 0;
        for (int look = 0; look < LOOKS; look++) {
            pace.walk(stage * LOOKS + look + 1, temperature);
            energy += state.energy() / LOOKS;
            Tableau.addMultiple(averages.get(averages.size() - 1), 1.0 / LOOKS / STAGES_AVERAGED, state.point());
            metropolis.look((double) stage / STAGES);
        }
        metropolis.endStage();
        trace.add(
                temperature,
                state.cost(),
                metropolis.bestCost(),
                metropolis.kept() - keptBefore,
                metropolis.tried() - triedBefore);
        trace.add(new Trace.Heat(
                temperature,
                energy,
                (metropolis.uphill() - uphillBefore) / (double) Math.max(1, metropolis.tried() - triedBefore)));
    }

    /** Spreads a chain's length, or its time, evenly over its looks. */
    private final class Pace {
        private final ChainLength length;
        private final Budget budget;
        private final double seconds;
        private final long firstWork;

        Pace(ChainLength length, Budget budget) {
            this.length = length;
            this.budget = budget;
            seconds = budget.secondsLeft();
            firstWork = metropolis.work();
        }

        /** Tries moves until it is time for a look, counting those from 1. */
        void walk(int look, double temperature) {
            double share = (double) look / (STAGES * LOOKS);
            double lastMove = share * length.moves();
            double lastWork = firstWork + share * length.work();
            // A chain that counts its moves must not feel a passing delay, such as the warming of Java.
            double shareOfTime = length.takesAllTheTime() ? share : UNHURRIED + (1 - UNHURRIED) * share;
            double secondsKept = seconds * (1 - COLD_BY * shareOfTime);
            while (metropolis.tried() < lastMove && metropolis.work() < lastWork && !metropolis.cannotImprove()) {
                if (budget.isUp() || budget.secondsLeft() < secondsKept) {
                    budget.noteCutShort();
                    return;
                }
                metropolis.tryMoves(
                        temperature, lastMove, Math.min(lastWork, metropolis.work() + WORK_BETWEEN_CLOCK_READINGS));
            }
        }
    }

    /** Where it stood on average in each stretch of its cooling. */
    public List<double[]> averages() {
        return averages;
    }

    /** The best point that the chain has passed and that is valid when it is worked out afresh, or else where it stands. */
    public double[] bestOrLast() {
        return bests.stream().filter(programme::holdsAt).findFirst().orElseGet(state::point);
    }
}

package leeway.anneal.chain;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import leeway.anneal.core.Boltzmann;
import leeway.anneal.invariant.IntStack;
import leeway.crisp.Column;
import org.jspecify.annotations.Nullable;

/** Tries moves, keeps or undoes each by the Metropolis rule, and remembers the best valid point that it passes. */
final class Metropolis {
    /** A change of less than this share of the cost is rounding. */
    private static final double NO_CHANGE = 1e-12;

    /** A chain that has kept no uphill move in so many is frozen. */
    private static final long FROZEN_AFTER = 3000;

    private final SearchState state;
    private final MoveMix moves;
    private final RandomGenerator random;
    private final double leastConceivable;

    /** How far each column may go before it feels a pull back. */
    private final double[] roaming;

    private final boolean mayStray;
    private long tried;
    private long kept;
    private long uphill;
    private long lastUphill;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double @Nullable [] newBest;

    Metropolis(SearchState state, MoveMix moves, double[] reach, RandomGenerator random) {
        this.state = state;
        this.moves = moves;
        this.random = random;
        leastConceivable = state.space().programme.leastConceivableCost();
        roaming = new double[reach.length];
        for (int j = 0; j < roaming.length; j++) {
            Column column = state.space().columns[j];
            boolean isLimited = Double.isFinite(column.high() - column.low()) || column.auxiliary();
            roaming[j] = isLimited ? Double.POSITIVE_INFINITY : 10 * (reach[j] + Math.abs(state.at(j)));
        }
        mayStray = Arrays.stream(roaming).anyMatch(Double::isFinite);
        if (state.isValid()) {
            noteBest();
        }
    }

    long tried() {
        return tried;
    }

    long uphill() {
        return uphill;
    }

    long kept() {
        return kept;
    }

    /** A count that stands in for time. */
    long work() {
        return state.work() + MoveMix.WORK_OF_ANY_MOVE * tried;
    }

    double bestCost() {
        return bestCost;
    }

    boolean cannotImprove() {
        return bestCost <= leastConceivable;
    }

    /** Null if there is none since it was last asked. */
    double @Nullable [] takeNewBest() {
        double[] best = newBest;
        newBest = null;
        return best;
    }

    void tryMoves(double temperature, double lastMove, double lastWork) {
        while (tried < lastMove && work() < lastWork) {
            tryMove(temperature);
        }
    }

    private void tryMove(double temperature) {
        tried++;
        double energy = state.energy();
        moves.propose(random);
        // With the luck drawn first, a move that is past saving need not be worked out to its end.
        double ceiling = energy + temperature * (Boltzmann.allowance(random) - (mayStray ? straying() : 0));
        boolean settled = state.settleBelow(ceiling, bestCost);
        boolean isBest = settled && state.isValid() && state.cost() < bestCost - NO_CHANGE * Math.abs(state.cost());
        if (!isBest && !(settled && state.energy() <= ceiling)) {
            moves.learn(Move.Outcome.UNDONE, 0);
            state.undo();
            return;
        }
        double rise = state.energy() - energy;
        boolean isLevel = Math.abs(rise) <= NO_CHANGE * Math.abs(energy);
        moves.learn(isLevel ? Move.Outcome.LEVEL : Move.Outcome.KEPT, rise);
        kept += state.movedColumns().size() > 0 ? 1 : 0;
        state.keep();
        if (!isLevel && rise > 0) {
            uphill++;
            lastUphill = tried;
        }
        if (isBest) {
            noteBest();
        }
    }

    private void noteBest() {
        bestCost = state.cost();
        newBest = state.point();
    }

    /** A faint pull, in temperatures, that keeps an unlimited column from drifting off where the cost is level. */
    private double straying() {
        double rise = 0;
        IntStack moved = state.movedColumns();
        for (int k = 0; k < moved.size(); k++) {
            int j = moved.get(k);
            double ratio =
                    Math.max(roaming[j], Math.abs(state.at(j))) / Math.max(roaming[j], Math.abs(state.before(j)));
            rise += ratio == 1 || Double.isNaN(ratio) ? 0 : 4 * StrictMath.log(ratio);
        }
        return rise;
    }

    /** Lets the moves and the penalties learn from where the chain stands. {@code progress} goes from 0 to 1. */
    void look(double progress) {
        moves.observe();
        state.adaptPenalties(bestCost, progress, tried - lastUphill > FROZEN_AFTER);
    }

    void endStage() {
        moves.adapt();
    }
}

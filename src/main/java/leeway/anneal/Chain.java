package leeway.anneal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;

/** One Metropolis cooling. Broken constraints add penalties, which grow until the chain is often valid. */
final class Chain {
    private static final int STAGES = 80;
    private static final int LOOKS = 16;
    private static final int PROBES = 200;

    private final Programme programme;
    private final Position position;
    private final Moves moves;
    private final RandomGenerator random;
    private final double[] penalties;
    private final double[] roaming;
    private double cost;
    private int broken;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double @Nullable [] best;

    /** The formulas must have values at {@code start}. {@code reach} is each column's first step. */
    Chain(Programme programme, double[] start, double[] reach, RandomGenerator random) {
        this.programme = programme;
        this.random = random;
        position = new Position(programme, start);
        moves = new Moves(programme, position, reach, random);
        penalties = new double[programme.height()];
        roaming = new double[programme.width()];
        for (int j = 0; j < roaming.length; j++) {
            Column column = programme.columns().get(j);
            roaming[j] = Double.isFinite(column.high() - column.low())
                    ? Double.POSITIVE_INFINITY
                    : 10 * (reach[j] + Math.abs(position.point()[j]));
        }
    }

    /** Roughly how many arithmetic steps one move takes. */
    static double costOfMove(Programme programme) {
        double steps = programme.cost().formula() == null
                ? 60
                : 60 + programme.cost().formula().cost();
        for (Constraint row : programme.constraints()) {
            steps += 12.0 * row.columns().length / programme.width()
                    + (row.formula() == null ? 0 : 10 + row.formula().cost());
            for (int column : row.columns()) {
                steps += programme.columns().get(column).follower() ? 6 : 0;
            }
        }
        return steps + 30.0 * programme.cost().curves().size();
    }

    /**
     * Cools the chain.
     *
     * @param warmth the first temperature, as a multiple of what a typical move does to the cost
     * @param fall the last temperature, as a share of the first
     */
    Trace cool(double warmth, double fall, long moveCount, Deadline deadline) {
        Trace trace = new Trace();
        double temperature = warmth * probe();
        long movesPerLook = Math.max(1, moveCount / STAGES / LOOKS);
        for (int stage = 0; stage < STAGES && !deadline.isUp(); stage++) {
            refresh();
            int[] timesBroken = new int[penalties.length];
            int timesValid = 0;
            long accepted = 0;
            for (int look = 0; look < LOOKS && !deadline.isUp(); look++) {
                for (long i = 0; i < movesPerLook; i++) {
                    accepted += tryMove(temperature) ? 1 : 0;
                }
                moves.remember();
                timesValid += broken == 0 ? 1 : 0;
                for (int row = 0; broken > 0 && row < penalties.length; row++) {
                    timesBroken[row] += position.excess(row) == 0 ? 0 : 1;
                }
            }
            for (int row = 0; row < penalties.length; row++) {
                penalties[row] *= timesValid > LOOKS / 2 ? 0.85 : 1 + (double) timesBroken[row] / LOOKS;
            }
            trace.add(temperature, cost, bestCost, accepted, movesPerLook * LOOKS);
            temperature *= StrictMath.pow(fall, 1.0 / STAGES);
        }
        return trace;
    }

    /** Measures what a typical move does to the cost, and prices a typical move past each limit at the same. */
    private double probe() {
        refresh();
        double[] changes = new double[PROBES];
        double[] shifts = new double[penalties.length];
        int[] shiftCounts = new int[penalties.length];
        int count = 0;
        for (int i = 0; i < PROBES; i++) {
            moves.propose();
            double change = position.settle() ? Math.abs(position.cost() - cost) : Double.NaN;
            if (change > 1e-13 * Math.abs(cost) && Double.isFinite(change)) {
                changes[count++] = change;
            }
            UndoLog touched = position.touchedRows();
            for (int k = 0; k < touched.size(); k++) {
                int row = touched.entry(k);
                double shift = Math.abs(position.sum(row) - touched.before(row));
                shifts[row] += shift;
                shiftCounts[row] += shift > 0 ? 1 : 0;
            }
            position.undo();
        }
        Arrays.sort(changes, 0, count);
        double typical = count == 0 ? 0.1 * Math.max(1e-3, Math.abs(cost)) : changes[count / 2];
        for (int row = 0; row < penalties.length; row++) {
            double shift = shifts[row] > 0
                    ? shifts[row] / shiftCounts[row]
                    : programme.constraints().get(row).largestWeight();
            penalties[row] = shift > 0 ? typical / shift : typical;
        }
        return typical;
    }

    private void refresh() {
        position.refresh();
        cost = position.cost();
        broken = 0;
        for (int row = 0; row < penalties.length; row++) {
            broken += position.excess(row) == 0 ? 0 : 1;
        }
        noteIfBest();
    }

    private boolean tryMove(double temperature) {
        moves.propose();
        double newCost = position.settle() ? position.cost() : Double.NaN;
        double rise = newCost - cost + temperature * straying();
        int newBroken = broken;
        UndoLog touched = position.touchedRows();
        for (int k = 0; k < touched.size(); k++) {
            int row = touched.entry(k);
            double before = Math.abs(position.excess(row, touched.before(row)));
            double after = Math.abs(position.excess(row));
            rise += penalties[row] * (after - before);
            newBroken += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        }
        boolean newBest = newBroken == 0 && newCost < bestCost - 1e-12 * Math.abs(newCost);
        boolean accepted = Double.isFinite(newCost) && (newBest || Boltzmann.accepts(rise, temperature, random));
        if (accepted) {
            position.keep();
            cost = newCost;
            broken = newBroken;
            noteIfBest();
        } else {
            position.undo();
        }
        moves.learn(accepted);
        return accepted;
    }

    /** A faint pull that keeps an unlimited column from drifting off where the cost is level. */
    private double straying() {
        double rise = 0;
        UndoLog moved = position.movedColumns();
        for (int k = 0; k < moved.size(); k++) {
            int j = moved.entry(k);
            double ratio = Math.max(roaming[j], Math.abs(position.point()[j]))
                    / Math.max(roaming[j], Math.abs(moved.before(j)));
            rise += ratio == 1 || Double.isNaN(ratio) ? 0 : 4 * StrictMath.log(ratio);
        }
        return rise;
    }

    private void noteIfBest() {
        if (broken == 0 && cost < bestCost) {
            bestCost = cost;
            best = position.point().clone();
        }
    }

    /** The best valid point that the chain has passed, or else where it stands. */
    double[] bestOrLast() {
        return best == null ? last() : best;
    }

    double[] last() {
        return position.point().clone();
    }
}

package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import leeway.anneal.core.Boltzmann;
import leeway.anneal.core.Trace;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.model.Formula;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One cooling of a Metropolis chain (Kirkpatrick, Gelatt and Vecchi, 1983). Each stage tries moves at one temperature,
 * and pauses for a few looks at where the chain stands. Broken constraints add penalties. After a stage, those of the
 * constraints that were seen broken grow, unless the chain was mostly valid: then all of them shrink.
 */
public final class Chain {
    private static final int STAGES = 80;
    private static final int LOOKS = 16;
    private static final int PROBES = 200;
    private static final int STAGES_AVERAGED = 8;

    /** The share of its time by which a chain must be cold, even if that leaves moves untried. */
    private static final double COLD_BY = 0.9;

    /** The clock is read after this much work. */
    private static final long WORK_BETWEEN_CLOCK_READINGS = 1_000_000;

    private static final double EASING = 0.85;

    /** Rough counts of arithmetic steps. They only set how long a chain is. */
    private static final double WORK_OF_ANY_MOVE = 60;

    private static final double WORK_OF_TERM = 12;
    private static final double WORK_OF_FORMULA = 10;
    private static final double WORK_OF_AUXILIARY = 6;
    private static final double WORK_OF_CURVE = 30;

    private final Programme programme;
    private final SearchState state;
    private final MoveMix moves;
    private final List<double[]> averages = new ArrayList<>();
    private final RandomGenerator random;
    private final double[] penalties;
    private final double[] roaming;
    private double cost;
    private int broken;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double @Nullable [] best;

    /** The formulas must have values at {@code start}. {@code reach} is each column's first step, and {@code spans} its longest leap. */
    public Chain(DependencyIndex dependencies, double[] start, double[] reach, double[] spans, RandomGenerator random) {
        programme = dependencies.programme;
        this.random = random;
        state = new SearchState(dependencies, start);
        moves = new MoveMix(state, reach, spans);
        penalties = new double[programme.height()];
        roaming = new double[programme.width()];
        for (int j = 0; j < roaming.length; j++) {
            Column column = programme.columns().get(j);
            roaming[j] = Double.isFinite(column.high() - column.low())
                    ? Double.POSITIVE_INFINITY
                    : 10 * (reach[j] + Math.abs(state.at(j)));
        }
    }

    /** Roughly how many arithmetic steps one move takes. */
    public static double workOfMove(Programme programme) {
        Formula objective = programme.cost().formula();
        double work = WORK_OF_ANY_MOVE + (objective == null ? 0 : objective.cost());
        for (Constraint row : programme.constraints()) {
            double ofFormula =
                    row.formula() == null ? 0 : WORK_OF_FORMULA + row.formula().cost();
            work += WORK_OF_TERM * row.columns().length / programme.width() + ofFormula;
            for (int column : row.columns()) {
                if (programme.columns().get(column).auxiliary()) {
                    work += WORK_OF_AUXILIARY;
                }
            }
        }
        return work + WORK_OF_CURVE * programme.cost().curves().size();
    }

    public Trace cool(Cooling cooling, long moveCount, Budget budget) {
        Trace trace = new Trace();
        double temperature = cooling.startingTemperature() * probe(budget);
        double coolingRate = StrictMath.pow(cooling.finalShare(), 1.0 / STAGES);
        long movesPerLook = Math.max(1, moveCount / STAGES / LOOKS);
        double seconds = budget.secondsLeft();
        for (int stage = 0; stage < STAGES && !budget.isUp(); stage++) {
            if (stage % STAGES_AVERAGED == 0) {
                averages.add(new double[roaming.length]);
            }
            double secondsKept = seconds * (1 - COLD_BY * (stage + 1) / STAGES);
            stage(temperature, movesPerLook, () -> isBehind(budget, secondsKept), trace);
            temperature *= coolingRate;
        }
        return trace;
    }

    private static boolean isBehind(Budget budget, double secondsKept) {
        if (budget.secondsLeft() < secondsKept) {
            budget.noteCutShort();
            return true;
        }
        return budget.isUp();
    }

    private void stage(double temperature, long movesPerLook, BooleanSupplier behind, Trace trace) {
        refresh();
        int[] timesBroken = new int[penalties.length];
        int timesValid = 0;
        long accepted = 0;
        long tried = 0;
        for (int look = 0; look < LOOKS; look++) {
            long left = movesPerLook;
            while (left > 0 && !behind.getAsBoolean()) {
                long nextClockReading = state.work() + WORK_BETWEEN_CLOCK_READINGS;
                while (left > 0 && state.work() < nextClockReading) {
                    if (tryMove(temperature)) {
                        accepted++;
                    }
                    tried++;
                    left--;
                }
            }
            moves.observe();
            Tableau.addMultiple(averages.get(averages.size() - 1), 1.0 / LOOKS / STAGES_AVERAGED, state.point());
            timesValid += broken == 0 ? 1 : 0;
            for (int row = 0; broken > 0 && row < penalties.length; row++) {
                timesBroken[row] += state.excess(row) == 0 ? 0 : 1;
            }
        }
        for (int row = 0; row < penalties.length; row++) {
            penalties[row] *= timesValid > LOOKS / 2 ? EASING : 1 + (double) timesBroken[row] / LOOKS;
        }
        moves.adapt();
        trace.add(temperature, cost, bestCost, accepted, tried);
    }

    /** Where it stood on average in each stretch of its cooling. */
    public List<double[]> averages() {
        return averages;
    }

    /** Measures what a typical move does to the cost, and prices a typical move past each limit at the same. */
    private double probe(Budget budget) {
        refresh();
        double[] changes = new double[PROBES];
        double[] shifts = new double[penalties.length];
        int[] shiftCounts = new int[penalties.length];
        int count = 0;
        for (int i = 0; i < PROBES && !budget.isUp(); i++) {
            moves.propose(random);
            double change = state.settle() ? Math.abs(state.cost() - cost) : Double.NaN;
            if (change > 1e-13 * Math.abs(cost) && Double.isFinite(change)) {
                changes[count++] = change;
            }
            UndoLog touched = state.touchedRows();
            for (int k = 0; k < touched.size(); k++) {
                int row = touched.entry(k);
                double shift = Math.abs(state.sum(row) - touched.before(row));
                shifts[row] += shift;
                shiftCounts[row] += shift > 0 ? 1 : 0;
            }
            state.undo();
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
        state.refresh();
        cost = state.cost();
        broken = 0;
        for (int row = 0; row < penalties.length; row++) {
            broken += state.excess(row) == 0 ? 0 : 1;
        }
        noteIfBest();
    }

    private boolean tryMove(double temperature) {
        moves.propose(random);
        double newCost = state.settle() ? state.cost() : Double.NaN;
        double rise = newCost - cost + temperature * straying();
        int newBroken = broken;
        UndoLog touched = state.touchedRows();
        for (int k = 0; k < touched.size(); k++) {
            int row = touched.entry(k);
            double before = Math.abs(state.excess(row, touched.before(row)));
            double after = Math.abs(state.excess(row));
            rise += penalties[row] * (after - before);
            newBroken += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        }
        boolean newBest = newBroken == 0 && newCost < bestCost - 1e-12 * Math.abs(newCost);
        boolean accepted = Double.isFinite(newCost) && (newBest || Boltzmann.accepts(rise, temperature, random));
        moves.learn(accepted, rise);
        if (accepted) {
            state.keep();
            cost = newCost;
            broken = newBroken;
            noteIfBest();
        } else {
            state.undo();
        }
        return accepted;
    }

    /** A faint pull that keeps an unlimited column from drifting off where the cost is level. */
    private double straying() {
        double rise = 0;
        UndoLog moved = state.movedColumns();
        for (int k = 0; k < moved.size(); k++) {
            int j = moved.entry(k);
            if (Double.isInfinite(roaming[j])) {
                continue;
            }
            double ratio =
                    Math.max(roaming[j], Math.abs(state.at(j))) / Math.max(roaming[j], Math.abs(moved.before(j)));
            rise += ratio == 1 || Double.isNaN(ratio) ? 0 : 4 * StrictMath.log(ratio);
        }
        return rise;
    }

    private void noteIfBest() {
        if (broken == 0 && cost < bestCost) {
            bestCost = cost;
            best = state.point();
        }
    }

    /** The best valid point that the chain has passed, or else where it stands. */
    public double[] bestOrLast() {
        return best == null ? state.point() : best;
    }
}

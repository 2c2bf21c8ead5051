package leeway.anneal.walk;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import leeway.anneal.core.Boltzmann;
import leeway.crisp.Tableau;

/**
 * A hit-and-run walk inside linear limits (Kalai and Vempala, 2006). Its axes are the quantities that have had the
 * least slack, so it moves along the sliver of good points however thin and slanted that is.
 */
final class Walk {
    /** Limits are loosened by about this much, so that a region with no interior gets one. */
    private static final double LOOSENING = 1e-10;
    /** An axis is swapped when that widens the walk's reach by this factor. */
    private static final double SWAP_GAIN = 2;

    /** A faint pull towards one-sided limits keeps the walk from drifting off where the cost is level. */
    private static final double PULL = 0.25;

    private static final double UNLIMITED_ROOM = 1e12;

    private final Tableau tableau;
    private final RandomGenerator random;
    private final double[] values;
    private final double[] lows;
    private final double[] highs;
    private final double[] pulls;
    /** Each quantity's mean slack at the last temperature. */
    private final double[] room;

    private final Chord chord;
    private boolean sawOpenEnd;

    Walk(Tableau tableau, double[] start, RandomGenerator random) {
        this.tableau = tableau;
        this.random = random;
        values = start.clone();
        lows = new double[values.length];
        highs = new double[values.length];
        pulls = new double[values.length];
        room = new double[values.length];
        chord = new Chord(tableau.basicCount());
        for (int q = 0; q < values.length; q++) {
            // Uneven loosening also splits the corners at which more limits meet than there are axes.
            double margin = LOOSENING * (1 + random.nextDouble());
            lows[q] = tableau.low(q) - margin * (1 + Math.abs(tableau.low(q)));
            highs[q] = tableau.high(q) + margin * (1 + Math.abs(tableau.high(q)));
            pulls[q] = (Double.isFinite(lows[q]) ? PULL : 0) - (Double.isFinite(highs[q]) ? PULL : 0);
            room[q] = slack(q, values[q]);
        }
        for (int d = 0; d < tableau.basicCount(); d++) {
            makeAxisIfFixed(d);
        }
        realign();
    }

    /** An equality that serves as an axis never moves, so the walk stays in its null space. */
    private void makeAxisIfFixed(int dependent) {
        int best = -1;
        double largest = tableau.smallestPivot();
        for (int a = 0; tableau.isFixed(tableau.basic(dependent)) && a < tableau.nonBasicCount(); a++) {
            double effect = Math.abs(tableau.effectsOf(a)[dependent]);
            if (effect > largest && !tableau.isFixed(tableau.nonBasic(a))) {
                largest = effect;
                best = a;
            }
        }
        if (best >= 0) {
            tableau.pivot(best, dependent);
        }
    }

    /** The live values of all quantities, for reading only. */
    double[] values() {
        return values;
    }

    double room(int quantity) {
        return room[quantity];
    }

    void narrowRoom(int quantity, double most) {
        room[quantity] = Math.min(room[quantity], most);
    }

    /** Whether the cost has been seen to fall along an axis with no limit in the way. */
    boolean sawOpenEnd() {
        return sawOpenEnd;
    }

    private double slack(int quantity, double value) {
        double slack = Math.min(value - lows[quantity], highs[quantity] - value);
        return tableau.isFixed(quantity) ? 1e-18 : Math.max(1e-15, Math.min(UNLIMITED_ROOM, slack));
    }

    /** Swaps axes until each has about as much reach as any other quantity would give it. */
    void realign() {
        if (tableau.isWorn()) {
            tableau.rebuild(tableau.nonBasicFlags());
        }
        double[] tightness = new double[tableau.basicCount()];
        Arrays.setAll(tightness, d -> 1 / room[tableau.basic(d)]);
        boolean swapped = true;
        for (int pass = 0; swapped && pass < 4; pass++) {
            swapped = false;
            for (int a = 0; a < tableau.nonBasicCount(); a++) {
                double axisTightness = 1 / room[tableau.nonBasic(a)];
                int tightest = tightest(tableau.effectsOf(a), tightness, SWAP_GAIN * axisTightness);
                if (tightest >= 0) {
                    tableau.pivot(a, tightest);
                    tightness[tightest] = axisTightness;
                    swapped = true;
                }
            }
        }
        tableau.dropNoise();
    }

    private int tightest(double[] effects, double[] tightness, double toBeat) {
        int tightest = -1;
        double most = toBeat;
        for (int d = 0; d < effects.length; d++) {
            double effect = Math.abs(effects[d]);
            if (effect * tightness[d] > most && effect > tableau.smallestPivot()) {
                most = effect * tightness[d];
                tightest = d;
            }
        }
        return tightest;
    }

    /** Moves along every axis {@code sweeps} times, measures the slacks, and returns how many moves were accepted. */
    long sweep(double[] slopes, CurvedCost curves, double temperature, int sweeps) {
        double[] pull = tableau.reducedCosts(pulls);
        double[] slacks = new double[values.length];
        long accepted = 0;
        sawOpenEnd = false;
        chord.load(tableau, values, lows, highs);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int a = 0; a < slopes.length; a++) {
                accepted += move(a, slopes[a] / temperature + pull[a], curves, temperature) ? 1 : 0;
            }
            chord.store(tableau, values);
            for (int q = 0; q < values.length; q++) {
                slacks[q] += slack(q, values[q]);
            }
        }
        Arrays.setAll(room, q -> slacks[q] / sweeps);
        return accepted;
    }

    private boolean move(int axis, double rate, CurvedCost curves, double temperature) {
        int quantity = tableau.nonBasic(axis);
        if (tableau.isFixed(quantity)) {
            return false;
        }
        double[] effects = tableau.effectsOf(axis);
        chord.find(effects, lows[quantity] - values[quantity], highs[quantity] - values[quantity]);
        double from = chord.from();
        double to = chord.to();
        if ((rate <= 0 && to == Double.POSITIVE_INFINITY) || (rate >= 0 && from == Double.NEGATIVE_INFINITY)) {
            sawOpenEnd |= rate != 0;
            return false;
        }
        if (!curves.isEmpty()) {
            // A window placed at random keeps the proposal symmetric.
            double width = 4 * room[quantity];
            double left = -width * random.nextDouble();
            from = Math.max(from, left);
            to = Math.min(to, left + width);
        }
        double step = Boltzmann.draw(from, to, rate, random);
        if (!curves.isEmpty()
                && !Boltzmann.accepts(curves.rise(axis, values[quantity], chord.values(), step), temperature, random)) {
            return false;
        }
        values[quantity] += step;
        Tableau.addMultiple(chord.values(), step, effects);
        return true;
    }

    /** Brings a quantity down to 0 and fixes it there, if a move along one axis can. */
    boolean fixAtZero(int quantity) {
        double[] weights = new double[values.length];
        weights[quantity] = 1;
        double[] slopes = tableau.reducedCosts(weights);
        chord.load(tableau, values, lows, highs);
        for (int a = 0; a < slopes.length; a++) {
            int axis = tableau.nonBasic(a);
            if (Math.abs(slopes[a]) < tableau.smallestPivot() || tableau.isFixed(axis)) {
                continue;
            }
            double step = -values[quantity] / slopes[a];
            chord.find(tableau.effectsOf(a), lows[axis] - values[axis], highs[axis] - values[axis]);
            if (step > 0.9 * chord.from() && step < 0.9 * chord.to()) {
                Tableau.addMultiple(values, step, tableau.direction(a, 1));
                values[quantity] = 0;
                tableau.limit(quantity, 0, 0);
                room[quantity] = slack(quantity, 0);
                for (int d = 0; d < tableau.basicCount(); d++) {
                    makeAxisIfFixed(d);
                }
                return true;
            }
        }
        return false;
    }
}

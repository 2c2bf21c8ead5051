package leeway.anneal.walk;

import leeway.crisp.Tableau;

/** The stretch of an axis on which every dependent quantity keeps to its limits. Its arrays are packed for speed. */
final class Chord {
    private final double[] values;
    private final double[] lows;
    private final double[] highs;
    private double from;
    private double to;

    Chord(int dependents) {
        values = new double[dependents];
        lows = new double[dependents];
        highs = new double[dependents];
    }

    void load(Tableau tableau, double[] allValues, double[] allLows, double[] allHighs) {
        for (int d = 0; d < values.length; d++) {
            values[d] = allValues[tableau.basic(d)];
            lows[d] = allLows[tableau.basic(d)];
            highs[d] = allHighs[tableau.basic(d)];
        }
    }

    void store(Tableau tableau, double[] allValues) {
        for (int d = 0; d < values.length; d++) {
            allValues[tableau.basic(d)] = values[d];
        }
    }

    /** Shortens the axis's own range. Few limits do shorten it, so the loop tests first and seldom divides. */
    void find(double[] effects, double ownFrom, double ownTo) {
        double back = Math.min(0, ownFrom);
        double forth = Math.max(0, ownTo);
        for (int d = 0; d < effects.length; d++) {
            double effect = effects[d];
            double ahead = values[d] + effect * forth;
            double behind = values[d] + effect * back;
            if ((ahead > highs[d] || ahead < lows[d] || behind > highs[d] || behind < lows[d]) && effect != 0) {
                double toHigh = (highs[d] - values[d]) / effect;
                double toLow = (lows[d] - values[d]) / effect;
                forth = Math.max(0, Math.min(forth, Math.max(toHigh, toLow)));
                back = Math.min(0, Math.max(back, Math.min(toHigh, toLow)));
            }
        }
        from = back;
        to = forth;
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    /** The dependent quantities, by position. */
    double[] values() {
        return values;
    }
}

package leeway.model;

import java.util.Locale;

/** How fuzzy coefficients are read: the workbook's Coefficients setting. */
public enum Outlook {
    /** A coefficient may move in the row's favour, at a cost in membership. */
    OPTIMISTIC,
    /** Full membership needs the row to hold even when its coefficients move against it. */
    CAUTIOUS,
    /** A coefficient crosses its expected interval, from the end that hurts (Jiménez, Arenas, Bilbao and Rodríguez, 2007). */
    EXPECTED;

    /** The crisp coefficient that applies when a share {@code used} of the leeway is taken. */
    public double valueOf(Coefficient coefficient, Side side, boolean negativeVariable, double used) {
        double spread = spreadOf(coefficient, side, negativeVariable);
        if (this == EXPECTED) {
            return upHurts(side, negativeVariable)
                    ? coefficient.expectedHigh() - used * spread
                    : coefficient.expectedLow() + used * spread;
        }
        double moved = (this == OPTIMISTIC ? used : 1 - used) * spread;
        return movesUp(side, negativeVariable) ? coefficient.coreHigh() + moved : coefficient.coreLow() - moved;
    }

    double spreadOf(Coefficient coefficient, Side side, boolean negativeVariable) {
        if (this == EXPECTED) {
            return coefficient.expectedHigh() - coefficient.expectedLow();
        }
        return movesUp(side, negativeVariable)
                ? coefficient.high() - coefficient.coreHigh()
                : coefficient.coreLow() - coefficient.low();
    }

    private boolean movesUp(Side side, boolean negativeVariable) {
        return upHurts(side, negativeVariable) == (this == CAUTIOUS);
    }

    private static boolean upHurts(Side side, boolean negativeVariable) {
        return (side == Side.UPPER) != negativeVariable;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

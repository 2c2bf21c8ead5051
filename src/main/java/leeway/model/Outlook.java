package leeway.model;

import java.util.Locale;

/** How fuzzy coefficients are read: the workbook's Coefficients setting. */
public enum Outlook {
    /** A coefficient may move in the row's favour, at a cost in membership. */
    OPTIMISTIC,
    /** Full membership needs the row to hold even when its coefficients move against it. */
    CAUTIOUS;

    /** The crisp coefficient that applies when a share {@code used} of the leeway is taken. */
    public double valueOf(Coefficient coefficient, Side side, boolean negativeVariable, double used) {
        double moved = (this == OPTIMISTIC ? used : 1 - used) * spreadOf(coefficient, side, negativeVariable);
        return movesUp(side, negativeVariable) ? coefficient.coreHigh() + moved : coefficient.coreLow() - moved;
    }

    double spreadOf(Coefficient coefficient, Side side, boolean negativeVariable) {
        return movesUp(side, negativeVariable)
                ? coefficient.high() - coefficient.coreHigh()
                : coefficient.coreLow() - coefficient.low();
    }

    private boolean movesUp(Side side, boolean negativeVariable) {
        boolean upHurts = (side == Side.UPPER) != negativeVariable;
        return upHurts == (this == CAUTIOUS);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

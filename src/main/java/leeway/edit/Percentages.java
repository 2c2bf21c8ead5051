package leeway.edit;

import leeway.model.Bound;
import leeway.model.Side;

/**
 * Which of a row's numbers were typed as percentages, or would be taken for such in their cells.
 *
 * @param bound if it was, a percentage in the Deviation is points, and not a share of the Bound
 * @param spread that of an uncertain Bound, as in {@code 100 ± 5%}
 */
public record Percentages(boolean bound, boolean spread, boolean below, boolean above) {
    public static final Percentages NONE = new Percentages(false, false, false, false);

    public boolean inDeviation(Side side) {
        return side == Side.LOWER ? below : above;
    }

    /** Whether the row's leeway grows and shrinks with its Bound. */
    public boolean follow(Bound of) {
        return !bound && (spread || (below && of.deviation() > 0) || (above && of.deviationAbove() > 0));
    }

    /** What 1 in the Deviation's cell comes to, in the row's own units. */
    public double deviationUnit(Bound of, Side side) {
        return inDeviation(side) && !bound ? Math.abs(of.low() / 2 + of.high() / 2) : 1;
    }
}

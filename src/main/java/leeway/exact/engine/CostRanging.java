package leeway.exact.engine;

import leeway.crisp.Basis;
import leeway.crisp.Tableau;

/** How far each column's cost may move before another vertex is better, read from the simplex method's own tableau. */
final class CostRanging {
    /** An entry of the tableau below this is rounding, and ends no range. */
    private static final double STILL = 1e-11;

    private CostRanging() {}

    /** In the tableau's units. */
    static LoadedProgramme.CostRanges of(Tableau tableau, Basis basis, double[] reducedCosts) {
        int width = tableau.nonBasicCount();
        LoadedProgramme.CostRanges ranges = LoadedProgramme.CostRanges.filled(width, Double.POSITIVE_INFINITY);
        for (int a = 0; a < width; a++) {
            if (tableau.isFixed(tableau.nonBasic(a))) {
                continue;
            }
            // A column's cost counts in this reduced cost by the rate at which the column moves along its edge.
            double[] rates = tableau.direction(a, 1);
            Basis.Status status = basis.statuses()[tableau.nonBasic(a)];
            for (int j = 0; j < width; j++) {
                if (Math.abs(rates[j]) <= STILL) {
                    continue;
                }
                double turn = -reducedCosts[a] / rates[j];
                boolean endsTheFall = (status == Basis.Status.LOWER) == (rates[j] > 0);
                if (status == Basis.Status.ZERO || endsTheFall) {
                    ranges.from()[j] = Math.max(ranges.from()[j], turn);
                }
                if (status == Basis.Status.ZERO || !endsTheFall) {
                    ranges.to()[j] = Math.min(ranges.to()[j], turn);
                }
            }
        }
        return ranges;
    }
}

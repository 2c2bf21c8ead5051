package leeway.exact.engine;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;

/** The factors of an optimal basis inside HiGHS, to solve equations with. They hold until it runs again. */
final class HighsFactors {
    /** HiGHS drops entries below 1e-14 when it solves with the basis, so a residual is magnified first. */
    private static final double MAGNIFIED = 0x1p50;

    private final Pointer highs;
    private final Programme programme;

    /** The basic quantities, in HiGHS's order. */
    private final int[] basics;

    /** The place that each of those has in rising order. */
    private final int[] ranks;

    private HighsFactors(Pointer highs, Programme programme, int[] basics) {
        this.highs = highs;
        this.programme = programme;
        this.basics = basics;
        int[] rising = basics.clone();
        Arrays.sort(rising);
        ranks = new int[basics.length];
        Arrays.setAll(ranks, k -> Arrays.binarySearch(rising, basics[k]));
    }

    /** Empty if HiGHS has none, as for a programme without coefficients. */
    static Optional<HighsFactors> of(Pointer highs, Programme programme) {
        int[] basics = new int[programme.height()];
        if (programme.coefficientCount() == 0 || HighsLibrary.getBasicVariables(highs, basics) == HighsLibrary.ERROR) {
            return Optional.empty();
        }
        // HiGHS numbers basic constraints from −1 down.
        Arrays.setAll(basics, k -> basics[k] >= 0 ? basics[k] : programme.width() - 1 - basics[k]);
        return Optional.of(new HighsFactors(highs, programme, basics));
    }

    /** As {@link LoadedProgramme#edge}. */
    double[] edge(double[] moves) {
        double[] solution = new double[moves.length];
        HighsLibrary.getBasisSolve(highs, moves, solution, null, null);
        double[] rates = new double[moves.length];
        int width = programme.width();
        for (int k = 0; k < basics.length; k++) {
            // The variable of a basic constraint is minus its sum.
            rates[ranks[k]] = basics[k] < width ? solution[k] : -solution[k];
        }
        return rates;
    }

    /** One step of iterative refinement, which puts each constraint with a finite limit on it to the last digit. */
    void refinePoint(double[] point, double[] limits) {
        double[] residuals = new double[limits.length];
        for (int i = 0; i < limits.length; i++) {
            if (Double.isFinite(limits[i])) {
                Constraint row = programme.constraints().get(i);
                residuals[i] = -MAGNIFIED * row.residual(point, limits[i]).value();
            }
        }
        double[] corrections = edge(residuals);
        for (int k = 0; k < basics.length; k++) {
            if (basics[k] < point.length) {
                point[basics[k]] += corrections[ranks[k]] / MAGNIFIED;
            }
        }
    }

    /** The same for the duals, which must leave each basic quantity a reduced cost of 0. */
    void refineDuals(double[] duals) {
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), duals);
        int width = programme.width();
        double[] errors = new double[basics.length];
        Arrays.setAll(
                errors, k -> MAGNIFIED * (basics[k] < width ? reducedCosts[basics[k]] : -duals[basics[k] - width]));
        double[] corrections = new double[duals.length];
        HighsLibrary.getBasisTransposeSolve(highs, errors, corrections, null, null);
        Tableau.addMultiple(duals, 1 / MAGNIFIED, corrections);
        for (int basic : basics) {
            if (basic >= width) {
                duals[basic - width] = 0;
            }
        }
    }
}

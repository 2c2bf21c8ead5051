package leeway.exact.engine;

import com.sun.jna.Pointer;
import leeway.crisp.Programme;

/** How HiGHS is told to work. */
final class HighsOptions {
    private static final double SMALLEST_COEFFICIENT = 1e-12;

    /** The finest that HiGHS accepts. */
    private static final double FINEST_TOLERANCE = 1e-10;

    /** A tenth of the gap at which a plan counts as proven. */
    private static final double GAP = 1e-7;

    private static final int DUAL_SIMPLEX = 1;
    private static final int PRIMAL_SIMPLEX = 4;

    // A programme is wide with this many columns, in all and for each row.
    private static final int LEAST_COLUMNS = 2000;
    private static final int LEAST_COLUMNS_PER_ROW = 10;

    /** The primal method may stall, and the dual one then takes over. */
    private static final int PRIMAL_PIVOTS_PER_ROW = 10;

    private HighsOptions() {}

    static void setUp(Pointer highs, Precision precision) {
        HighsLibrary.setBoolOptionValue(highs, "output_flag", 0);
        HighsLibrary.setIntOptionValue(highs, "threads", 1);
        HighsLibrary.setDoubleOptionValue(highs, "small_matrix_value", SMALLEST_COEFFICIENT);
        HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", GAP);
        HighsLibrary.setDoubleOptionValue(highs, "mip_abs_gap", 0);
        if (precision == Precision.FINE) {
            HighsLibrary.setDoubleOptionValue(highs, "primal_feasibility_tolerance", FINEST_TOLERANCE);
            HighsLibrary.setDoubleOptionValue(highs, "dual_feasibility_tolerance", FINEST_TOLERANCE);
            HighsLibrary.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 10 * FINEST_TOLERANCE);
        }
    }

    static boolean wouldDrop(double coefficient) {
        return coefficient != 0 && Math.abs(coefficient) <= SMALLEST_COEFFICIENT;
    }

    /** From a warm basis, the primal simplex method solves a wide programme, such as a shipping plan, in half the time. */
    static boolean suitsPrimal(Programme programme) {
        return programme.width() >= Math.max(LEAST_COLUMNS, LEAST_COLUMNS_PER_ROW * programme.height());
    }

    static void usePrimal(Pointer highs, Programme programme) {
        useSimplex(highs, PRIMAL_SIMPLEX, PRIMAL_PIVOTS_PER_ROW * programme.height());
    }

    static void useDual(Pointer highs) {
        useSimplex(highs, DUAL_SIMPLEX, Integer.MAX_VALUE);
    }

    private static void useSimplex(Pointer highs, int strategy, int mostPivots) {
        HighsLibrary.setIntOptionValue(highs, "simplex_strategy", strategy);
        HighsLibrary.setIntOptionValue(highs, "simplex_iteration_limit", mostPivots);
    }
}

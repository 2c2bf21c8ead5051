package leeway.exact.engine;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Consumer;
import leeway.crisp.Basis;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.exact.engine.Claim.Verdict;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A programme inside HiGHS, in the child process. */
final class HighsModel implements LoadedProgramme {
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int UNBOUNDED = 10;
    private static final int EMPTY = 6;
    private static final int HAS_POINT = 2;
    private static final int IMPROVING_SOLUTION = 4;

    /** HiGHS's tolerances on the cost are absolute, so a small cost is lifted to about this size. */
    private static final double LIFTED_COST = 1024;

    private final Pointer highs = HighsLibrary.create();
    private final Programme programme;

    // The limits of every quantity as they are now. Those of the programme are the ones that it was loaded with.
    private final double[] lows;
    private final double[] highLimits;
    private final double costFactor;
    private final boolean accepted;
    private final Precision precision;

    private @Nullable HighsFactors factors;

    /** Only for the first solve from a basis. Later ones follow a change of limits, which suits the dual method. */
    private boolean triesPrimal;

    HighsModel(Programme programme, Precision precision) {
        this.programme = programme;
        this.precision = precision;
        HighsOptions.setUp(highs, precision);
        costFactor = costFactor(programme, precision);
        lows = programme.lows();
        highLimits = programme.highs();
        accepted = load();
    }

    private static double costFactor(Programme programme, Precision precision) {
        double largest = 0;
        for (double cost : programme.cost().weights()) {
            largest = Math.max(largest, Math.abs(cost));
        }
        if (largest == 0 || largest >= LIFTED_COST) {
            return 1;
        }
        boolean lifts = precision == Precision.FINE
                || largest < 1
                || programme.columns().stream().anyMatch(Column::auxiliary);
        return lifts ? Math.scalb(LIFTED_COST, -Math.getExponent(largest)) : 1;
    }

    private boolean load() {
        int width = programme.width();
        int[] starts = new int[programme.height() + 1];
        for (int i = 0; i < programme.height(); i++) {
            starts[i + 1] = starts[i] + programme.constraints().get(i).columns().length;
        }
        int[] columns = new int[starts[programme.height()]];
        double[] weights = new double[columns.length];
        for (int i = 0; i < programme.height(); i++) {
            Constraint row = programme.constraints().get(i);
            System.arraycopy(row.columns(), 0, columns, starts[i], row.columns().length);
            System.arraycopy(row.weights(), 0, weights, starts[i], row.columns().length);
        }
        // A coefficient that HiGHS would drop makes it another programme, whose bound is no bound on ours.
        if (programme.hasWholeNumbers() && Arrays.stream(weights).anyMatch(HighsOptions::wouldDrop)) {
            return false;
        }
        double[] costs = new double[width];
        Tableau.addMultiple(costs, costFactor, programme.cost().weights());
        double[] rowLows = Arrays.copyOfRange(lows, width, lows.length);
        double[] rowHighs = Arrays.copyOfRange(highLimits, width, lows.length);
        return HighsLibrary.addVars(highs, width, lows, highLimits) != HighsLibrary.ERROR
                && HighsLibrary.changeColsCostByRange(highs, 0, width - 1, costs) != HighsLibrary.ERROR
                && HighsLibrary.addRows(
                                highs, programme.height(), rowLows, rowHighs, columns.length, starts, columns, weights)
                        != HighsLibrary.ERROR;
    }

    HighsModel from(Basis basis) {
        if (accepted && basis.fits(programme)) {
            int[] codes = basis.codes();
            HighsLibrary.setBasis(highs, codes, Arrays.copyOfRange(codes, programme.width(), codes.length));
            triesPrimal = precision == Precision.USUAL && HighsOptions.suitsPrimal(programme);
        }
        return this;
    }

    private Verdict run(Budget budget) {
        HighsLibrary.setDoubleOptionValue(highs, "time_limit", HighsLibrary.getRunTime(highs) + budget.secondsLeft());
        if (!accepted || HighsLibrary.run(highs) == HighsLibrary.ERROR) {
            return Verdict.UNDECIDED;
        }
        return switch (HighsLibrary.getModelStatus(highs)) {
            case OPTIMAL, EMPTY -> Verdict.OPTIMAL;
            case INFEASIBLE -> Verdict.INFEASIBLE;
            case UNBOUNDED, UNBOUNDED_OR_INFEASIBLE -> Verdict.UNBOUNDED;
            default -> Verdict.UNDECIDED;
        };
    }

    /** The dual method has the last word on all but an optimum, because it gives the ray that proves a conflict. */
    private Verdict runPrimalFirst(Budget budget) {
        triesPrimal = false;
        HighsOptions.usePrimal(highs, programme);
        Verdict verdict = run(budget);
        HighsOptions.useDual(highs);
        return verdict == Verdict.OPTIMAL ? verdict : run(budget);
    }

    private int info(String item) {
        int[] value = new int[1];
        HighsLibrary.getIntInfoValue(highs, item, value);
        return value[0];
    }

    private double[] point(double[] duals) {
        double[] point = new double[programme.width()];
        HighsLibrary.getSolution(highs, point, new double[point.length], new double[duals.length], duals);
        return point;
    }

    @Override
    public Claim optimise(Budget budget) {
        Verdict verdict = triesPrimal ? runPrimalFirst(budget) : run(budget);
        double[] duals = new double[programme.height()];
        if (verdict == Verdict.INFEASIBLE) {
            HighsLibrary.getDualRay(highs, new int[1], duals);
            return new Claim(verdict, new double[0], duals, Basis.NONE, Double.NEGATIVE_INFINITY);
        } else if (verdict != Verdict.OPTIMAL) {
            return new Claim(
                    verdict,
                    info("primal_solution_status") == HAS_POINT ? point(duals) : new double[0],
                    new double[0],
                    Basis.NONE,
                    Double.NEGATIVE_INFINITY);
        }
        double[] point = point(duals);
        Arrays.setAll(duals, i -> duals[i] / costFactor);
        int[] codes = new int[point.length + duals.length];
        int[] rowCodes = new int[duals.length];
        HighsLibrary.getBasis(highs, codes, rowCodes);
        System.arraycopy(rowCodes, 0, codes, point.length, rowCodes.length);
        Basis basis = Basis.ofCodes(codes);
        factors = HighsFactors.of(highs, programme).orElse(null);
        if (factors != null) {
            factors.refinePoint(point, restingLimits(basis));
            factors.refineDuals(duals);
        }
        return new Claim(verdict, point, duals, basis, Double.NEGATIVE_INFINITY);
    }

    /** The limit that each non-basic constraint rests on, and NaN for a basic one. */
    private double[] restingLimits(Basis basis) {
        double[] limits = new double[programme.height()];
        for (int i = 0; i < limits.length; i++) {
            int quantity = programme.width() + i;
            limits[i] = switch (basis.statuses()[quantity]) {
                case BASIC -> Double.NaN;
                case UPPER -> highLimits[quantity];
                case LOWER, ZERO -> lows[quantity];
            };
        }
        return limits;
    }

    /** The other programme must differ in nothing else. The basis stays, with its factors. */
    void takeLimitsOf(Programme other) {
        for (int i = 0; i < other.height(); i++) {
            Constraint row = other.constraints().get(i);
            int quantity = other.width() + i;
            if (row.low() != lows[quantity] || row.high() != highLimits[quantity]) {
                limitConstraint(i, row.low(), row.high());
            }
        }
    }

    @Override
    public void limitConstraint(int constraint, double low, double high) {
        lows[programme.width() + constraint] = low;
        highLimits[programme.width() + constraint] = high;
        HighsLibrary.changeRowBounds(highs, constraint, low, high);
    }

    @Override
    public double[] edge(double[] moves) {
        return factors == null ? new double[moves.length] : factors.edge(moves);
    }

    @Override
    public CostRanges costRanges() {
        CostRanges ranges = CostRanges.filled(programme.width(), Double.NaN);
        if (factors != null && HighsLibrary.getCostRanging(highs, ranges.to(), ranges.from()) != HighsLibrary.ERROR) {
            double[] costs = programme.cost().weights();
            Arrays.setAll(ranges.from(), j -> ranges.from()[j] / costFactor - costs[j]);
            Arrays.setAll(ranges.to(), j -> ranges.to()[j] / costFactor - costs[j]);
        }
        return ranges;
    }

    /** Branch and cut. Each better point goes to {@code progress} at once, in case the search has to be killed. */
    Claim search(double[] start, Strategy strategy, Budget budget, Consumer<Claim> progress) {
        HighsLibrary.setStringOptionValue(highs, "presolve", strategy.presolves() ? "choose" : "off");
        HighsLibrary.setIntOptionValue(highs, "random_seed", strategy.seed());
        HighsLibrary.Listener listener = (kind, message, news, reply, own) -> progress.accept(new Claim(
                Verdict.UNDECIDED,
                HighsLibrary.getCallbackDataOutItem(news, "mip_solution").getDoubleArray(0, programme.width()),
                new double[0],
                Basis.NONE,
                HighsLibrary.getCallbackDataOutItem(news, "mip_dual_bound").getDouble(0) / costFactor));
        if (accepted) {
            HighsLibrary.changeColsIntegralityByRange(
                    highs,
                    0,
                    programme.width() - 1,
                    programme.columns().stream()
                            .mapToInt(column -> column.whole() ? 1 : 0)
                            .toArray());
            HighsLibrary.setCallback(highs, listener, null);
            HighsLibrary.startCallback(highs, IMPROVING_SOLUTION);
        }
        if (accepted && start.length > 0) {
            HighsLibrary.setSolution(highs, start, null, null, null);
        }
        Verdict verdict;
        try {
            verdict = run(budget);
        } finally {
            Reference.reachabilityFence(listener);
        }
        double[] bound = {Double.NEGATIVE_INFINITY};
        boolean found = accepted && info("primal_solution_status") == HAS_POINT;
        if (found) {
            HighsLibrary.getDoubleInfoValue(highs, "mip_dual_bound", bound);
        }
        return new Claim(
                verdict,
                found ? point(new double[programme.height()]) : new double[0],
                new double[0],
                Basis.NONE,
                bound[0] / costFactor);
    }

    void close() {
        HighsLibrary.destroy(highs);
    }
}

package leeway.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.runtime.Budget;

/** Reduced costs, and how far each cost may move before another vertex is better. */
public final class CostRanging {
    /** The ranges of basic columns need this many numbers at most in memory, and as many steps of work. */
    private static final double MOST_KEPT = 4e6;

    private static final double MOST_WORK = 3e8;

    /** An entry of the tableau below this is rounding, and ends no range. */
    private static final double STILL = 1e-11;

    /**
     * One column at an optimal vertex.
     *
     * @param from the change of its cost, 0 or less, down to which the vertex stays optimal; NaN if it is not known
     */
    public record Ranged(double value, double reducedCost, double from, double to) {}

    private final Programme programme;
    private final Claim optimum;
    private final double[] reduced;

    CostRanging(Programme programme, Claim optimum) {
        this.programme = programme;
        this.optimum = optimum;
        reduced = Arrays.copyOf(
                programme.reducedCosts(programme.cost().weights(), optimum.duals()),
                programme.width() + programme.height());
        System.arraycopy(optimum.duals(), 0, reduced, programme.width(), programme.height());
    }

    List<Ranged> of(LoadedProgramme loaded, boolean ranges, Budget budget) {
        int[] basic = IntStream.range(0, programme.width())
                .filter(optimum.basis()::isBasic)
                .toArray();
        double[][] inverse = ranges ? inverse(loaded, basic, budget) : new double[0][];
        List<Ranged> columns = new ArrayList<>();
        for (int j = 0; j < programme.width(); j++) {
            int position = Arrays.binarySearch(basic, j);
            double[] range = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
            if (position < 0) {
                narrow(range, j, 1);
            } else if (position < inverse.length) {
                narrowByRow(range, inverse[position]);
            } else {
                Arrays.fill(range, Double.NaN);
            }
            columns.add(new Ranged(
                    optimum.point()[j], position < 0 ? reduced[j] : 0, Math.min(0, range[0]), Math.max(0, range[1])));
        }
        return columns;
    }

    /** How each basic column moves with each constraint. Empty if that is too much work. */
    private double[][] inverse(LoadedProgramme loaded, int[] basic, Budget budget) {
        if ((double) basic.length * programme.height() > MOST_KEPT
                || (double) basic.length * (programme.coefficientCount() + reduced.length) > MOST_WORK) {
            return new double[0][];
        }
        double[][] inverse = new double[basic.length][programme.height()];
        for (int i = 0; i < programme.height(); i++) {
            if (budget.isUp()) {
                return new double[0][];
            } else if (!optimum.basis().isBasic(programme.width() + i)) {
                double[] moves = new double[programme.height()];
                moves[i] = 1;
                double[] rates = loaded.edge(moves);
                for (int k = 0; k < basic.length; k++) {
                    inverse[k][i] = rates[basic[k]];
                }
            }
        }
        return inverse;
    }

    /** A basic column's cost moves the duals by its row of the inverse, and the reduced costs with them. {@code range} is narrowed in place, by each column and then each row. */
    private void narrowByRow(double[] range, double[] dualRates) {
        double[] rates = new double[programme.width()];
        for (int i = 0; i < dualRates.length; i++) {
            Constraint row = programme.constraints().get(i);
            if (dualRates[i] == 0) {
                continue;
            }
            for (int k = 0; k < row.columns().length; k++) {
                rates[row.columns()[k]] -= dualRates[i] * row.weights()[k];
            }
        }
        for (int q = 0; q < reduced.length; q++) {
            double rate = q < rates.length ? rates[q] : dualRates[q - rates.length];
            if (rate != 0 && !optimum.basis().isBasic(q)) {
                narrow(range, q, rate);
            }
        }
    }

    /** Keeps the sign of a non-basic quantity's reduced cost. */
    private void narrow(double[] range, int quantity, double rate) {
        if (Math.abs(rate) <= STILL || programme.low(quantity) == programme.high(quantity)) {
            return;
        }
        Basis.Status status = optimum.basis().statuses()[quantity];
        double turn = -reduced[quantity] / rate;
        if (status == Basis.Status.ZERO || (status == Basis.Status.LOWER) == (rate > 0)) {
            range[0] = Math.max(range[0], turn);
        }
        if (status == Basis.Status.ZERO || (status == Basis.Status.LOWER) != (rate > 0)) {
            range[1] = Math.min(range[1], turn);
        }
    }
}

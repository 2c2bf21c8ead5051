package leeway.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The non-basic quantities that are not fixed. Only those can enter the basis, and so end a range. */
    private final int[] candidates;

    CostRanging(Programme programme, Claim optimum) {
        this.programme = programme;
        this.optimum = optimum;
        reduced = Arrays.copyOf(
                programme.reducedCosts(programme.cost().weights(), optimum.duals()),
                programme.width() + programme.height());
        System.arraycopy(optimum.duals(), 0, reduced, programme.width(), programme.height());
        candidates = IntStream.range(0, reduced.length).filter(this::canEnter).toArray();
    }

    private boolean canEnter(int quantity) {
        return !optimum.basis().isBasic(quantity) && programme.low(quantity) != programme.high(quantity);
    }

    List<Ranged> of(LoadedProgramme loaded, boolean ranges, Budget budget) {
        int[] basic = Arrays.stream(optimum.basis().basics())
                .filter(quantity -> quantity < programme.width())
                .toArray();
        double[][] inverse = ranges ? inverse(loaded, basic, budget) : new double[0][];
        List<Ranged> columns = new ArrayList<>();
        double[] rates = new double[reduced.length];
        for (int j = 0; j < programme.width(); j++) {
            int position = Arrays.binarySearch(basic, j);
            double[] range = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
            if (canEnter(j)) {
                narrow(range, j, 1);
            } else if (position >= 0 && position < inverse.length) {
                narrowByRow(range, inverse[position], rates);
            } else if (position >= 0) {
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
                    inverse[k][i] = rates[k];
                }
            }
        }
        return inverse;
    }

    /**
     * A basic column's cost moves the duals by its row of the inverse, and the reduced costs with them. {@code range} is
     * narrowed in place, and {@code rates} is room to work in.
     */
    private void narrowByRow(double[] range, double[] dualRates, double[] rates) {
        Arrays.fill(rates, 0);
        for (int i = 0; i < dualRates.length; i++) {
            if (dualRates[i] != 0) {
                programme.constraints().get(i).addTo(rates, -dualRates[i]);
                rates[programme.width() + i] = dualRates[i];
            }
        }
        for (int q : candidates) {
            if (Math.abs(rates[q]) > STILL) {
                narrow(range, q, rates[q]);
            }
        }
    }

    /** Keeps the sign of a candidate's reduced cost. */
    private void narrow(double[] range, int quantity, double rate) {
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

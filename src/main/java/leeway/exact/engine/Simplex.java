package leeway.exact.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.crisp.Scaling;
import leeway.crisp.Tableau;
import leeway.exact.engine.Claim.Verdict;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The primal simplex method with steepest-edge pricing, on a scaled copy of a programme. It may throw {@link OutOfTime}. */
public final class Simplex implements LoadedProgramme {
    private static final double SMALLEST_PIVOT = 1e-9;

    /** A breach that pivoting cannot remove is put down to rounding, up to this share. */
    private static final double STUBBORN_BREACH = 1e-9;

    /** After this many degenerate pivots, the entering quantity is picked at random, which breaks a cycle. */
    private static final int STALL = 50;

    private static final double DEGENERATE_STEP = 1e-10;

    private final Programme scaled;
    private final Scaling scaling;
    private final Tableau tableau;
    private final double[] values;
    private final RandomGenerator random = new SplittableRandom(1);
    private final Precision precision;
    private final double primalTolerance;
    private final double dualTolerance;
    private double[] costs;
    private double[] reducedCosts = new double[0];
    private int stalled;

    public Simplex(Programme programme, @Nullable Basis start, Precision precision, Budget budget) {
        this.precision = precision;
        primalTolerance = precision == Precision.USUAL ? 2e-11 : 2e-14;
        dualTolerance = precision == Precision.USUAL ? 1e-11 : 1e-14;
        scaling = new Scaling(programme);
        scaled = scaling.scaled();
        costs = scaled.cost().weights();
        tableau = new Tableau(scaled, budget, precision == Precision.USUAL ? Tableau.NOISE : Tableau.NOISE / 1e4);
        values = new double[tableau.quantityCount()];
        if (start != null) {
            boolean[] nonBasic = new boolean[values.length];
            for (int q = 0; q < values.length; q++) {
                nonBasic[q] = !start.isBasic(q);
                if (start.statuses()[q] == Basis.Status.UPPER && Double.isFinite(tableau.high(q))) {
                    values[q] = tableau.high(q);
                } else if (Double.isFinite(tableau.low(q))) {
                    values[q] = tableau.low(q);
                }
            }
            tableau.rebuild(nonBasic);
        }
        for (int a = 0; a < tableau.nonBasicCount(); a++) {
            values[tableau.nonBasic(a)] = tableau.nearerLimit(tableau.nonBasic(a), values[tableau.nonBasic(a)]);
        }
    }

    /** A whole-number column keeps its unit in the scaled programme. */
    public void limitWholeColumn(int column, double low, double high) {
        tableau.limit(column, low, high);
        values[column] = Math.max(low, Math.min(high, values[column]));
    }

    @Override
    public void limitConstraint(int constraint, double low, double high) {
        int q = scaled.width() + constraint;
        boolean atHigh = tableau.nearerLimit(q, values[q]) == tableau.high(q);
        tableau.limit(q, low * scaling.rowFactor(constraint), high * scaling.rowFactor(constraint));
        if (atHigh) {
            values[q] = tableau.high(q);
        } else if (Double.isFinite(low)) {
            values[q] = tableau.low(q);
        }
    }

    @Override
    public Claim optimise(Budget budget) {
        Verdict verdict = iterate(budget);
        double[] snapped = values.clone();
        if (precision == Precision.USUAL) {
            tableau.snap(snapped);
        }
        double[] duals = verdict == Verdict.OPTIMAL || verdict == Verdict.INFEASIBLE ? duals() : new double[0];
        Arrays.setAll(duals, i -> duals[i] * scaling.rowFactor(i) / scaling.costFactor());
        return new Claim(verdict, scaling.unscale(snapped), duals, basis(), Double.NEGATIVE_INFINITY);
    }

    /** While limits are broken, it lowers the sum of the breaches instead of the cost: a composite phase 1. */
    private Verdict iterate(Budget budget) {
        tableau.complete(values);
        double tolerance = primalTolerance;
        boolean fresh = true;
        for (int pivots = 0; pivots < 1000 + 50 * values.length && !budget.isUp(); pivots++) {
            double[] breaches = breaches(tolerance);
            costs = breaches == null ? scaled.cost().weights() : breaches;
            reducedCosts = tableau.reducedCosts(costs);
            int entering = steepestEdge();
            if (entering >= 0) {
                if (!advance(entering, tolerance)) {
                    return breaches == null ? Verdict.UNBOUNDED : Verdict.UNDECIDED;
                }
                fresh = false;
            } else if (!fresh) {
                refactorise();
                fresh = true;
            } else if (breaches == null) {
                return Verdict.OPTIMAL;
            } else if (precision == Precision.FINE || breaches(STUBBORN_BREACH) != null) {
                return Verdict.INFEASIBLE;
            } else {
                tolerance = STUBBORN_BREACH;
            }
            if (tableau.isWorn()) {
                refactorise();
            }
        }
        return Verdict.UNDECIDED;
    }

    private void refactorise() {
        if (tableau.isWorn()) {
            tableau.rebuild(tableau.nonBasicFlags());
        }
        tableau.dropNoise();
        tableau.complete(values);
    }

    private double @Nullable [] breaches(double tolerance) {
        double[] signs = new double[values.length];
        boolean any = false;
        for (int d = 0; d < tableau.basicCount(); d++) {
            int q = tableau.basic(d);
            signs[q] = tableau.breach(q, values[q], tolerance);
            any |= signs[q] != 0;
        }
        return any ? signs : null;
    }

    private int steepestEdge() {
        int steepest = -1;
        double most = 0;
        for (int a = 0; a < reducedCosts.length; a++) {
            int q = tableau.nonBasic(a);
            if (Math.abs(reducedCosts[a]) > dualTolerance
                    && (reducedCosts[a] < 0 ? values[q] < tableau.high(q) : values[q] > tableau.low(q))) {
                double length = 1;
                for (double effect : tableau.effectsOf(a)) {
                    length += effect * effect;
                }
                double steepness = stalled > STALL && stalled % 2 == 0
                        ? random.nextDouble()
                        : reducedCosts[a] * reducedCosts[a] / length;
                if (steepness > most) {
                    most = steepness;
                    steepest = a;
                }
            }
        }
        return steepest;
    }

    /** Goes downhill until a limit blocks the way, by Harris's ratio test. Returns false if none does. */
    private boolean advance(int entering, double tolerance) {
        double[] direction = tableau.direction(entering, -Math.signum(reducedCosts[entering]));
        int own = tableau.nonBasic(entering);
        double step = Math.abs((direction[own] > 0 ? tableau.high(own) : tableau.low(own)) - values[own]);
        double slackStep = step;
        for (int d = 0; d < tableau.basicCount(); d++) {
            int q = tableau.basic(d);
            slackStep =
                    Math.min(slackStep, distance(q, direction[q], tolerance) + tolerance / 2 / Math.abs(direction[q]));
        }
        if (Double.isInfinite(slackStep)) {
            return false;
        }
        int leaving = -1;
        double largest = 0;
        for (int d = 0; d < tableau.basicCount(); d++) {
            int q = tableau.basic(d);
            if (Math.abs(direction[q]) > largest && distance(q, direction[q], tolerance) <= slackStep) {
                largest = Math.abs(direction[q]);
                leaving = d;
            }
        }
        if (leaving >= 0) {
            step = distance(tableau.basic(leaving), direction[tableau.basic(leaving)], tolerance);
            tableau.pivot(entering, leaving);
        }
        Tableau.addMultiple(values, step, direction);
        values[tableau.nonBasic(entering)] =
                tableau.nearerLimit(tableau.nonBasic(entering), values[tableau.nonBasic(entering)]);
        stalled = step > DEGENERATE_STEP ? 0 : stalled + 1;
        return true;
    }

    /** How long a quantity can change at this rate before it reaches a limit, from inside or from outside. */
    private double distance(int quantity, double rate, double tolerance) {
        int breach = tableau.breach(quantity, values[quantity], tolerance);
        if (Math.abs(rate) < (precision == Precision.USUAL ? SMALLEST_PIVOT : SMALLEST_PIVOT / 1e4)
                || breach * rate > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double limit = (rate > 0) == (breach == 0) ? tableau.high(quantity) : tableau.low(quantity);
        return Math.max(0, (limit - values[quantity]) / rate);
    }

    /** Refined once against the programme itself, so that the basic columns' reduced costs are nought to the last digit. */
    private double[] duals() {
        int width = scaled.width();
        double[] duals = new double[scaled.height()];
        for (int q = width; q < costs.length; q++) {
            duals[q - width] = -costs[q];
        }
        for (int a = 0; a < width; a++) {
            if (tableau.nonBasic(a) >= width) {
                duals[tableau.nonBasic(a) - width] = Math.abs(reducedCosts[a]) > dualTolerance ? reducedCosts[a] : 0;
            }
        }
        double[] corrections = tableau.reducedCosts(scaled.reducedCosts(Arrays.copyOf(costs, width), duals));
        for (int a = 0; a < width; a++) {
            if (tableau.nonBasic(a) >= width && duals[tableau.nonBasic(a) - width] != 0) {
                duals[tableau.nonBasic(a) - width] += corrections[a];
            }
        }
        return duals;
    }

    private Basis basis() {
        boolean[] nonBasic = tableau.nonBasicFlags();
        Basis.Status[] statuses = new Basis.Status[values.length];
        Arrays.setAll(statuses, q -> nonBasic[q] ? restingPlace(q) : Basis.Status.BASIC);
        return new Basis(statuses);
    }

    private Basis.Status restingPlace(int nonBasic) {
        if (values[nonBasic] == tableau.high(nonBasic)) {
            return Basis.Status.UPPER;
        }
        return Double.isFinite(tableau.low(nonBasic)) ? Basis.Status.LOWER : Basis.Status.ZERO;
    }

    @Override
    public double[] edge(double[] moves) {
        int width = scaled.width();
        double[] rates = new double[values.length];
        for (int a = 0; a < width; a++) {
            int constraint = tableau.nonBasic(a) - width;
            if (constraint >= 0 && moves[constraint] != 0) {
                Tableau.addMultiple(rates, moves[constraint] * scaling.rowFactor(constraint), tableau.direction(a, 1));
            }
        }
        double[] columns = scaling.unscale(rates);
        boolean[] nonBasic = tableau.nonBasicFlags();
        return IntStream.range(0, rates.length)
                .filter(q -> !nonBasic[q])
                .mapToDouble(q -> q < width ? columns[q] : rates[q] / scaling.rowFactor(q - width))
                .toArray();
    }

    @Override
    public CostRanges costRanges() {
        CostRanges ranges = CostRanging.of(tableau, basis(), reducedCosts);
        double[] units = scaling.unscale(
                DoubleStream.generate(scaling::costFactor).limit(scaled.width()).toArray());
        Arrays.setAll(ranges.from(), j -> ranges.from()[j] / units[j]);
        Arrays.setAll(ranges.to(), j -> ranges.to()[j] / units[j]);
        return ranges;
    }
}

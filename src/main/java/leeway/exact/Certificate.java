package leeway.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.engine.Claim;
import leeway.numeric.ExactSum;
import leeway.numeric.Residual;

/**
 * Checks an engine's duals against the programme in its own units, trusting nothing else that the engine says.
 *
 * <p>It rests on weak duality. Add each constraint to the cost with a multiplier, and the least that this Lagrangian
 * takes within the columns' own ranges is a lower bound on the cost. With the cost left out, a bound above 0 shows that
 * no point exists (Farkas's lemma). Neumaier and Shcherbina (2004) use the same idea for safe bounds.
 */
final class Certificate {
    /** A reduced cost this small beside its terms is the rounding of the duals themselves. */
    private static final double ROUNDING = 2e-14;

    /** Over a range up to this, even that much is counted. */
    private static final double MODEST_RANGE = 1e6;

    /** A contradiction must be greater than what the recheck of a plan lets pass. */
    private static final double CONFLICT_MARGIN = Residual.FRACTION / 4;

    /** Duals below these shares of the largest may be rounding. Any duals give a valid bound, so each cut is tried. */
    private static final double[] DROP_TOLERANCES = {0, 1e-15, 1e-13, 1e-11};

    /** A reduced cost or a dual above this share of its terms is certainly not nought. */
    private static final double CLEARLY_PRICED = 1e-9;

    private Certificate() {}

    /**
     * The lower bound that weak duality puts on the cost, over the whole range of every column. It holds for any
     * multipliers at all; poor ones just give a low bound, or negative infinity.
     */
    static double lowerBound(Programme programme, double[] duals) {
        if (duals.length != programme.height()) {
            return Double.NEGATIVE_INFINITY;
        }
        for (double dropped : DROP_TOLERANCES) {
            double bound = dualValue(programme, cleaned(programme, duals, dropped), 0);
            if (Double.isFinite(bound)) {
                return bound;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** The constraints whose limits the multipliers add up to a contradiction (Farkas's lemma); empty if they do not. */
    static Optional<List<Integer>> conflict(Programme programme, double[] duals) {
        if (duals.length != programme.height()) {
            return Optional.empty();
        }
        Programme limits = programme.withoutCost();
        for (double dropped : DROP_TOLERANCES) {
            double[] clean = cleaned(programme, duals, dropped);
            if (dualValue(limits, clean, CONFLICT_MARGIN) > 0) {
                return Optional.of(IntStream.range(0, clean.length)
                        .filter(i -> clean[i] != 0)
                        .boxed()
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** Without multipliers below a share {@code dropped} of the largest, and without those on a side that has no limit. */
    private static double[] cleaned(Programme programme, double[] duals, double dropped) {
        double[] sizes = dualSizes(programme, duals);
        double largest = Arrays.stream(sizes).max().orElse(0);
        double[] clean = duals.clone();
        for (int i = 0; i < clean.length; i++) {
            if (sizes[i] < dropped * largest
                    || Double.isInfinite(pressedLimit(programme.constraints().get(i), duals[i]))) {
                clean[i] = 0;
            }
        }
        return clean;
    }

    private static double pressedLimit(Constraint row, double dual) {
        return dual > 0 ? row.low() : row.high();
    }

    /** The Lagrangian where it is least, lowered by a share {@code margin} of each limit. Summed so, a big M cancels exactly. */
    private static double dualValue(Programme programme, double[] duals, double margin) {
        double[] corner = cheapestCorner(programme, duals);
        ExactSum value = new ExactSum();
        for (int j = 0; j < corner.length; j++) {
            if (Double.isInfinite(corner[j])) {
                return Double.NEGATIVE_INFINITY;
            }
            value.add(programme.cost().weights()[j], corner[j]);
        }
        for (int i = 0; i < duals.length; i++) {
            if (duals[i] == 0) {
                continue;
            }
            Constraint row = programme.constraints().get(i);
            double limit = pressedLimit(row, duals[i]);
            Residual residual = row.residual(corner, limit);
            value.add(-duals[i], residual.value());
            if (margin > 0) {
                double allowance = margin * (Math.abs(limit) + Math.abs(residual.value()))
                        + Constraint.STRICTNESS * residual.rounding();
                value.add(-Math.abs(duals[i]), allowance);
            }
        }
        return value.value();
    }

    /** Each column at the end of its range that its reduced cost favours. */
    private static double[] cheapestCorner(Programme programme, double[] duals) {
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), duals);
        double[] sizes = termSizes(programme, duals);
        double[] corner = new double[reducedCosts.length];
        for (int j = 0; j < corner.length; j++) {
            Column column = programme.columns().get(j);
            boolean aboveRounding = Math.abs(reducedCosts[j]) > ROUNDING * sizes[j];
            boolean harmlessToCount = reducedCosts[j] != 0 && column.high() - column.low() <= MODEST_RANGE;
            if (aboveRounding || harmlessToCount) {
                corner[j] = reducedCosts[j] > 0 ? column.low() : column.high();
            } else {
                corner[j] = column.nearest(0);
            }
        }
        return corner;
    }

    private static double[] termSizes(Programme programme, double[] duals) {
        double[] sizes =
                Arrays.stream(programme.cost().weights()).map(Math::abs).toArray();
        for (int i = 0; i < duals.length; i++) {
            Constraint row = programme.constraints().get(i);
            if (duals[i] == 0) {
                continue;
            }
            for (int k = 0; k < row.columns().length; k++) {
                sizes[row.columns()[k]] += Math.abs(duals[i] * row.weights()[k]);
            }
        }
        return sizes;
    }

    private static List<Integer> priced(Programme programme, double[] duals) {
        double[] sizes = dualSizes(programme, duals);
        double largest = Arrays.stream(sizes).max().orElse(0);
        return IntStream.range(0, duals.length)
                .filter(i -> sizes[i] > CLEARLY_PRICED * largest)
                .boxed()
                .toList();
    }

    private static double[] dualSizes(Programme programme, double[] duals) {
        return IntStream.range(0, duals.length)
                .mapToDouble(i -> duals[i] == 0
                        ? 0
                        : Math.abs(duals[i]) * programme.constraints().get(i).largestWeight())
                .toArray();
    }

    /** The vertex is the only optimum if leaving it in any direction costs something. */
    static Solution.Vertex vertexOf(Programme programme, Claim optimum) {
        Set<Integer> free = new HashSet<>();
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), optimum.duals());
        double[] sizes = termSizes(programme, optimum.duals());
        double largest = Arrays.stream(sizes).max().orElse(0);
        int width = programme.width();
        double[] dualSizes = dualSizes(programme, optimum.duals());
        for (int q = 0; q < width + programme.height(); q++) {
            boolean canLeave = !optimum.basis().isBasic(q) && programme.low(q) < programme.high(q);
            double price = q < width ? Math.abs(reducedCosts[q]) : dualSizes[q - width];
            if (canLeave && !(price > CLEARLY_PRICED * largest)) {
                free.add(q);
            }
        }
        return new Solution.Vertex(free.isEmpty(), priced(programme, optimum.duals()), optimum.basis(), free);
    }
}

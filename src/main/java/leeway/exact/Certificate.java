package leeway.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.exact.engine.Claim;
import leeway.numeric.ExactSum;
import leeway.numeric.Residual;

/** Checks an engine's duals against the programme in its own units, trusting nothing else that the engine says. */
final class Certificate {
    /** A reduced cost this small beside its terms is the rounding of the duals themselves. */
    private static final double ROUNDING = 2e-14;

    /** Over a range up to this, even that much is counted. */
    private static final double MODEST_RANGE = 1e6;

    /** A contradiction must be greater than what the recheck of a plan lets pass. */
    private static final double CONFLICT_MARGIN = Residual.FRACTION / 4;

    /** Duals below these shares of the largest may be dust. Any duals give a valid bound, so each cut is tried. */
    private static final double[] DUST = {0, 1e-15, 1e-13, 1e-11};

    /** A reduced cost or a dual above this share of its terms is certainly not nought. */
    private static final double CLEARLY_PRICED = 1e-9;

    private Certificate() {}

    /**
     * The lower bound that weak duality puts on the cost, over the whole range of every column. It holds for any
     * multipliers at all; poor ones just give a low bound, or negative infinity.
     */
    static double lowerBound(Programme programme, double[] duals) {
        return cleaned(programme, duals)
                .mapToDouble(clean -> dualValue(programme, clean, 0))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The constraints whose limits the multipliers add up to a contradiction (Farkas's lemma); empty if they do not. */
    static Optional<List<Integer>> conflict(Programme programme, double[] duals) {
        Programme limits = programme.withoutCost();
        return cleaned(programme, duals)
                .filter(clean -> dualValue(limits, clean, CONFLICT_MARGIN) > 0)
                .findFirst()
                .map(clean -> IntStream.range(0, clean.length)
                        .filter(i -> clean[i] != 0)
                        .boxed()
                        .toList());
    }

    /** Without dust, and without multipliers on a side that has no limit. */
    private static Stream<double[]> cleaned(Programme programme, double[] duals) {
        if (duals.length != programme.height()) {
            return Stream.empty();
        }
        double[] sizes = dualSizes(programme, duals);
        double largest = Arrays.stream(sizes).max().orElse(0);
        return Arrays.stream(DUST)
                .mapToObj(share -> IntStream.range(0, duals.length)
                        .mapToDouble(i -> sizes[i] < share * largest
                                        || Double.isInfinite(
                                                duals[i] > 0
                                                        ? programme
                                                                .constraints()
                                                                .get(i)
                                                                .low()
                                                        : programme
                                                                .constraints()
                                                                .get(i)
                                                                .high())
                                ? 0
                                : duals[i])
                        .toArray());
    }

    /** The Lagrangian at the corner of the columns' ranges where it is least. Summed so, a big M cancels exactly. */
    private static double dualValue(Programme programme, double[] duals, double margin) {
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), duals);
        double[] sizes = termSizes(programme, duals);
        double[] corner = new double[reducedCosts.length];
        for (int j = 0; j < corner.length; j++) {
            Column column = programme.columns().get(j);
            boolean counts = Math.abs(reducedCosts[j]) > ROUNDING * sizes[j]
                    || (reducedCosts[j] != 0 && column.high() - column.low() <= MODEST_RANGE);
            corner[j] = !counts ? column.nearest(0) : reducedCosts[j] > 0 ? column.low() : column.high();
            if (Double.isInfinite(corner[j])) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        ExactSum value = new ExactSum();
        IntStream.range(0, corner.length)
                .forEach(j -> value.add(programme.cost().weights()[j], corner[j]));
        for (int i = 0; i < duals.length; i++) {
            if (duals[i] != 0) {
                Constraint row = programme.constraints().get(i);
                double limit = duals[i] > 0 ? row.low() : row.high();
                Residual residual = row.residual(corner, limit);
                value.add(-duals[i], residual.value())
                        .add(
                                -Math.abs(duals[i]),
                                margin == 0
                                        ? 0
                                        : margin * (Math.abs(limit) + Math.abs(residual.value()))
                                                + Constraint.STRICTNESS * residual.rounding());
            }
        }
        return value.value();
    }

    private static double[] termSizes(Programme programme, double[] duals) {
        double[] sizes =
                Arrays.stream(programme.cost().weights()).map(Math::abs).toArray();
        for (int i = 0; i < duals.length; i++) {
            Constraint row = programme.constraints().get(i);
            for (int k = 0; duals[i] != 0 && k < row.columns().length; k++) {
                sizes[row.columns()[k]] += Math.abs(duals[i] * row.weights()[k]);
            }
        }
        return sizes;
    }

    static List<Integer> priced(Programme programme, double[] duals) {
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

    /** Whether leaving the vertex in any direction costs something, so that no other point is as good. */
    static boolean isUnique(Programme programme, Claim optimum) {
        double[] reducedCosts = programme.reducedCosts(programme.cost().weights(), optimum.duals());
        double[] sizes = termSizes(programme, optimum.duals());
        double largest = Arrays.stream(sizes).max().orElse(0);
        int width = programme.width();
        return IntStream.range(0, width + programme.height())
                .filter(q -> !optimum.basis().isBasic(q) && programme.low(q) < programme.high(q))
                .allMatch(q -> Math.abs(
                                q < width
                                        ? reducedCosts[q]
                                        : optimum.duals()[q - width]
                                                * programme
                                                        .constraints()
                                                        .get(q - width)
                                                        .largestWeight())
                        > CLEARLY_PRICED * largest);
    }
}

package leeway.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.numeric.Residual;

/**
 * Takes the big numbers out of a programme, so that no tolerance can turn them into slack. Fixed columns move into the
 * limits exactly, bounds are propagated, and each big M is cut down to what those bounds need (Savelsbergh, 1994).
 */
final class Presolve {
    private static final int PASSES = 8;

    /** A bound that follows from a row is loosened by this share of the row's terms, to be safe from rounding. */
    private static final double SAFETY = 1e-12;

    /** An M counts as big when it is this many times the smallest coefficient of its row. */
    private static final double BIG = 1e7;

    private Presolve() {}

    static boolean isBadlyScaled(Programme programme) {
        return programme.constraints().stream().anyMatch(row -> {
            double smallest = smallestSize(row.weights());
            return IntStream.range(0, row.columns().length)
                    .anyMatch(k -> programme.columns().get(row.columns()[k]).whole()
                            && Math.abs(row.weights()[k]) > BIG * smallest);
        });
    }

    /** A programme with every point of this one that costs at most {@code cutoff}; empty if there can be none. */
    static Optional<Programme> tightened(Programme programme, double cutoff) {
        List<Column> columns = new ArrayList<>(programme.columns());
        List<Constraint> rows = new ArrayList<>(programme.constraints());
        rows.add(new Constraint(
                IntStream.range(0, programme.width()).toArray(),
                programme.cost().weights(),
                null,
                Double.NEGATIVE_INFINITY,
                cutoff));
        boolean changed = true;
        for (int pass = 0; changed && pass < PASSES; pass++) {
            changed = false;
            for (Constraint whole : rows) {
                Constraint row = whole.withoutFixed(columns);
                if (row.columns().length == 0 && (row.low() > 0 || row.high() < 0)) {
                    return Optional.empty();
                }
                changed |= propagate(columns, row, 1, row.high());
                changed |= propagate(columns, row, -1, -row.low());
            }
            if (columns.stream().anyMatch(column -> column.low() > column.high())) {
                return Optional.empty();
            }
        }
        return Optional.of(programme
                .withColumns(columns)
                .withConstraints(programme.constraints().stream()
                        .map(row -> withSmallerM(columns, row.withoutFixed(columns)))
                        .toList()));
    }

    private static double smallestSize(double[] weights) {
        return Arrays.stream(weights)
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
    }

    /** The least that one term can come to. */
    private static double least(Column column, double weight) {
        if (weight == 0) {
            return 0;
        }
        return weight * (weight > 0 ? column.low() : column.high());
    }

    /** Narrows the columns by {@code sign × row ≤ limit}. Returns whether any moved much. */
    private static boolean propagate(List<Column> columns, Constraint row, int sign, double limit) {
        if (Double.isInfinite(limit)) {
            return false;
        }
        double[] leasts = IntStream.range(0, row.columns().length)
                .mapToDouble(k -> least(columns.get(row.columns()[k]), sign * row.weights()[k]))
                .toArray();
        long unlimitedTerms = Arrays.stream(leasts).filter(Double::isInfinite).count();
        double sum = Arrays.stream(leasts).filter(Double::isFinite).sum();
        double size =
                Arrays.stream(leasts).filter(Double::isFinite).map(Math::abs).sum();
        double safety = Residual.ABSOLUTE + SAFETY * (Math.abs(limit) + size);
        boolean changed = false;
        for (int k = 0; k < leasts.length; k++) {
            double weight = sign * row.weights()[k];
            boolean isLimited = Double.isFinite(leasts[k]);
            boolean othersAreLimited = unlimitedTerms == (isLimited ? 0 : 1);
            if (weight == 0 || !othersAreLimited) {
                continue;
            }
            // The term may have whatever the others leave when they are at their least.
            double room = limit + safety - sum + (isLimited ? leasts[k] : 0);
            Column old = columns.get(row.columns()[k]);
            Column narrower = narrowed(old, room / weight, weight > 0);
            changed |= !narrower.equals(old);
            columns.set(row.columns()[k], narrower);
        }
        return changed;
    }

    /** A fractional column's new bound is kept well clear, so that it never binds and the vertices stay exact. */
    private static Column narrowed(Column column, double bound, boolean isUpper) {
        double clear = column.whole() ? 0 : 1 + Math.abs(bound) / 2;
        double high = Math.floor(bound + clear);
        double low = Math.ceil(bound - clear);
        if (column.whole()) {
            return isUpper
                    ? column.between(column.low(), Math.min(column.high(), high))
                    : column.between(Math.max(column.low(), low), column.high());
        } else if (isUpper) {
            return high + 2 * clear < column.high() ? column.between(column.low(), high) : column;
        }
        return low - 2 * clear > column.low() ? column.between(low, column.high()) : column;
    }

    /** A one-sided row, with each large coefficient of a binary cut down to what switches the row off. */
    private static Constraint withSmallerM(List<Column> columns, Constraint row) {
        if (Double.isFinite(row.low()) == Double.isFinite(row.high())) {
            return row;
        }
        int sign = Double.isFinite(row.high()) ? 1 : -1;
        double limit = sign > 0 ? row.high() : -row.low();
        double[] weights =
                Arrays.stream(row.weights()).map(weight -> sign * weight).toArray();
        double smallest = smallestSize(weights);
        for (int k = 0; k < weights.length; k++) {
            Column column = columns.get(row.columns()[k]);
            if (!column.whole()
                    || column.low() != 0
                    || column.high() != 1
                    || Math.abs(weights[k]) < Math.sqrt(BIG) * smallest) {
                continue;
            }
            double most = mostOfOthers(columns, row.columns(), weights, k);
            most = Math.ceil(most + SAFETY * Math.abs(most));
            // The limit on the other terms in the binary's strict state stays, and in its slack state comes down to
            // their most.
            double strict = weights[k] < 0 ? limit : limit - weights[k];
            if (most > strict && most - strict < Math.abs(weights[k]) / 2) {
                if (weights[k] >= 0) {
                    limit = most;
                }
                weights[k] = Math.signum(weights[k]) * (most - strict);
            }
        }
        double[] restored = Arrays.stream(weights).map(weight -> sign * weight).toArray();
        return new Constraint(
                row.columns(), restored, null, sign > 0 ? row.low() : -limit, sign > 0 ? limit : row.high());
    }

    private static double mostOfOthers(List<Column> columns, int[] members, double[] weights, int own) {
        return IntStream.range(0, weights.length)
                .filter(k -> k != own)
                .mapToDouble(k -> -least(columns.get(members[k]), -weights[k]))
                .sum();
    }
}

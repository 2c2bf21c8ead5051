package leeway.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import leeway.crisp.Basis;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.exact.engine.Claim;
import leeway.exact.engine.WarmStart;
import org.jspecify.annotations.Nullable;

/** What earlier programmes have left for later ones to start from. Goals, runs and prices come back to the same few, with small changes. */
final class SolvedBefore {
    private static final int MOST_KEPT = 64;

    // From this many columns or coefficients, a guessed basis saves HiGHS more than its presolve would.
    private static final int WIDE = 2000;
    private static final int DENSE = 100_000;

    /** The share of columns that may differ from the programme that the guess comes from. */
    private static final double FEW = 0.02;

    /** A programme's size, a hash of its columns and costs, the limits of its constraints, and what came of it. */
    private record Entry(int width, int family, double[] limits, Basis basis, double[] conflict) {}

    private final Deque<Entry> latestFirst = new ArrayDeque<>();
    private @Nullable WarmStart last;

    void add(Programme programme, Claim claim) {
        boolean isConflict = claim.verdict() == Claim.Verdict.INFEASIBLE;
        if (claim.basis().fits(programme)) {
            last = new WarmStart(programme, claim);
        } else if (!isConflict) {
            return;
        }
        latestFirst.push(new Entry(
                programme.width(),
                familyOf(programme),
                limitsOf(programme),
                claim.basis(),
                isConflict ? claim.duals() : new double[0]));
        if (latestFirst.size() > MOST_KEPT) {
            latestFirst.removeLast();
        }
    }

    private static int familyOf(Programme programme) {
        int hash = Arrays.hashCode(programme.cost().weights());
        for (Column column : programme.columns()) {
            hash = 31 * (31 * hash + Double.hashCode(column.low())) + Double.hashCode(column.high());
        }
        return hash;
    }

    private static double[] limitsOf(Programme programme) {
        return programme.constraints().stream()
                .flatMapToDouble(row -> DoubleStream.of(row.low(), row.high()))
                .toArray();
    }

    /** Of those of its size, the one of its family with the nearest limits, or else the latest. */
    private Optional<Entry> nearest(Programme programme, Predicate<Entry> wanted) {
        int family = familyOf(programme);
        double[] limits = limitsOf(programme);
        return latestFirst.stream()
                .filter(entry -> entry.width() == programme.width() && entry.limits().length == limits.length)
                .filter(wanted)
                .map(entry -> Map.entry(
                        entry, entry.family() == family ? distance(entry.limits(), limits) : Double.POSITIVE_INFINITY))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static double distance(double[] limits, double[] others) {
        double sum = 0;
        for (int k = 0; k < limits.length; k++) {
            if (limits[k] != others[k]) {
                double apart = Math.abs(limits[k] - others[k]) / (Math.abs(limits[k]) + Math.abs(others[k]));
                sum += Double.isNaN(apart) ? 1 : apart;
            }
        }
        return sum;
    }

    /** The multipliers that showed the nearest programme to have no point, if it had none. They may show the same of this one. */
    double[] conflictNear(Programme programme) {
        return nearest(programme, entry -> true).map(Entry::conflict).orElse(new double[0]);
    }

    /** Only HiGHS can mend a {@code guess} that is no basis. */
    @Nullable
    Basis basisFor(Programme programme, boolean guess) {
        Optional<Entry> known = nearest(programme, entry -> entry.basis().fits(programme));
        if (known.isPresent() || last == null || !guess) {
            return known.map(Entry::basis).orElse(null);
        }
        boolean likeTheLast = Math.abs(last.solved().width() - programme.width()) <= FEW * programme.width();
        boolean large = programme.width() >= WIDE || programme.coefficientCount() >= DENSE;
        return large && likeTheLast ? last.basisFor(programme) : null;
    }
}

package leeway.study.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Leximin with whole numbers for any shapes and either engine. Where no one row must be the worst, it tries each in turn. */
final class BranchingLeximin {
    private final TieBreaker ties;
    private final MembershipBounds start;
    private final List<Integer> rows;

    /** Settling the same rows in another order leads to the same place. */
    private final Map<List<Double>, double[]> seen = new HashMap<>();

    BranchingLeximin(TieBreaker ties, MembershipBounds start, List<Integer> rows) {
        this.ties = ties;
        this.start = start;
        this.rows = rows;
    }

    double[] from(double[] plan) {
        return evenest(start, rows, plan);
    }

    private double[] evenest(MembershipBounds bounds, List<Integer> open, double[] known) {
        List<Double> state = rows.stream()
                .map(i -> open.contains(i) ? -1 : bounds.least()[i])
                .toList();
        if (TieBreaker.worst(bounds, open, known) == 0
                || seen.containsKey(state)
                || ties.budget().isUp()) {
            return seen.getOrDefault(state, known);
        }
        double[] plan = ties.lifted(bounds, open, known);
        double worst = TieBreaker.worst(bounds, open, plan);
        if (worst == 0 || open.size() == 1) {
            seen.put(state, plan);
            return plan;
        }
        double[] best = plan;
        for (int row : candidates(bounds, open, plan, worst)) {
            double[] other = evenest(
                    bounds.capping(List.of(row), worst),
                    open.stream().filter(i -> i != row).toList(),
                    plan);
            if (ties.isEvener(bounds, rows, other, best)) {
                best = other;
            }
        }
        seen.put(state, best);
        return best;
    }

    /** One row that is at the worst in every best plan, or else all of them. */
    private List<Integer> candidates(MembershipBounds bounds, List<Integer> open, double[] plan, double worst) {
        double least = worst * (1 - ties.leastGain(bounds.model()));
        MembershipBounds capped = bounds.capping(open, worst);
        for (int row : open) {
            boolean isWorstNow = bounds.shortfall(row, plan) >= least;
            if (isWorstNow && bounds.shortfall(row, ties.lifted(capped, List.of(row), plan)) >= least) {
                return List.of(row);
            }
        }
        return open;
    }
}

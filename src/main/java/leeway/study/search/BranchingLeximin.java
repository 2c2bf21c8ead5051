package leeway.study.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Leximin with whole numbers for any shapes and either engine. Where no one row must be the worst, it tries each in turn. */
final class BranchingLeximin {
    private final Ties ties;
    private final Floors start;
    private final List<Integer> rows;

    /** Settling the same rows in another order leads to the same place. */
    private final Map<List<Double>, double[]> seen = new HashMap<>();

    BranchingLeximin(Ties ties, Floors start, List<Integer> rows) {
        this.ties = ties;
        this.start = start;
        this.rows = rows;
    }

    double[] from(double[] plan) {
        return evenest(start, rows, plan);
    }

    private double[] evenest(Floors floors, List<Integer> open, double[] known) {
        List<Double> state = rows.stream()
                .map(i -> open.contains(i) ? -1 : floors.least()[i])
                .toList();
        if (Ties.worst(floors, open, known) == 0
                || seen.containsKey(state)
                || ties.deadline().isUp()) {
            return seen.getOrDefault(state, known);
        }
        double[] plan = ties.lifted(floors, open, known);
        double worst = Ties.worst(floors, open, plan);
        double[] best = plan;
        for (int row : worst == 0 || open.size() == 1 ? List.<Integer>of() : candidates(floors, open, plan, worst)) {
            double[] other = evenest(
                    floors.capping(List.of(row), worst),
                    open.stream().filter(i -> i != row).toList(),
                    plan);
            best = Ties.isEvener(floors, rows, other, best) ? other : best;
        }
        seen.put(state, best);
        return best;
    }

    /** One row that is at the worst in every best plan, or else all of them. */
    private List<Integer> candidates(Floors floors, List<Integer> open, double[] plan, double worst) {
        double least = worst * (1 - Ties.leastGain(floors.model()));
        Floors capped = floors.capping(open, worst);
        return open.stream()
                .filter(row -> floors.shortfall(row, plan) >= least
                        && floors.shortfall(row, ties.lifted(capped, List.of(row), plan)) >= least)
                .findFirst()
                .map(List::of)
                .orElse(open);
    }
}

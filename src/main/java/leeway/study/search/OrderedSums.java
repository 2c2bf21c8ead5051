package leeway.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;

/**
 * Leximin with whole numbers, where no one row need be the worst in every best plan. It makes the sum of the k largest
 * shortfalls least for each k in turn, which is linear (Ogryczak and Śliwiński, 2006).
 */
final class OrderedSums {
    private static final double GIVE = 1e-9;

    private final TieBreaker ties;
    private final MembershipBounds bounds;
    private final List<Integer> rows;
    private final Problem.MaxMin problem;

    OrderedSums(TieBreaker ties, MembershipBounds bounds, List<Integer> rows) {
        this.ties = ties;
        this.bounds = bounds;
        this.rows = rows;
        problem = bounds.lifting(rows);
    }

    double[] from(double[] start) {
        double[] plan = start;
        double[] weights = problem.weights();
        Formulation shares = Formulation.floors(problem);
        rows.forEach(i -> shares.follow(i, shares.addColumn(Column.auxiliary(0, 1), 0), start, 0));
        List<Column> columns = new ArrayList<>(shares.programme().columns());
        List<Constraint> constraints = new ArrayList<>(shares.programme().constraints());
        for (int k = 1;
                k <= rows.size()
                        && descending(plan, weights)[k - 1] > TieBreaker.leastGain(bounds.model())
                        && !ties.budget().isUp();
                k++) {
            int cut = columns.size();
            columns.addAll(Collections.nCopies(rows.size() + 1, Column.auxiliary(0, 1)));
            for (int r = 0; r < rows.size(); r++) {
                constraints.add(new Constraint(
                        new int[] {start.length + r, cut, cut + 1 + r},
                        new double[] {weights[rows.get(r)], -1, -1},
                        null,
                        Double.NEGATIVE_INFINITY,
                        0));
            }
            double[] costs = new double[columns.size()];
            Arrays.fill(costs, cut + 1, costs.length, 1);
            costs[cut] = k;
            if (ties.solver()
                            .solve(
                                    new Programme(
                                            List.copyOf(columns),
                                            List.copyOf(constraints),
                                            Cost.linear(costs),
                                            List.of()),
                                    plan)
                            .solution()
                    instanceof Solution.Found found) {
                double[] values = Arrays.copyOf(found.point(), start.length);
                if (problem.isPlan(values) && TieBreaker.isEvener(bounds, rows, values, plan)) {
                    plan = values;
                }
            }
            constraints.add(new Constraint(
                    IntStream.range(cut, costs.length).toArray(),
                    Arrays.copyOfRange(costs, cut, costs.length),
                    null,
                    Double.NEGATIVE_INFINITY,
                    Arrays.stream(descending(plan, weights), 0, k).sum() + GIVE));
        }
        return plan;
    }

    private double[] descending(double[] plan, double[] weights) {
        return rows.stream()
                .mapToDouble(i -> -weights[i] * (1 - bounds.membership(i, plan)))
                .sorted()
                .map(shortfall -> -shortfall)
                .toArray();
    }
}

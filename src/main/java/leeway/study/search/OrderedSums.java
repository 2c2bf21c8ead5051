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
    private final List<Column> columns = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    OrderedSums(TieBreaker ties, MembershipBounds bounds, List<Integer> rows) {
        this.ties = ties;
        this.bounds = bounds;
        this.rows = rows;
        problem = bounds.lifting(rows);
    }

    double[] from(double[] start) {
        double[] weights = problem.weights();
        // After the variables comes a column for each row: the share of its leeway that it uses.
        Formulation shares = Formulation.floors(problem);
        rows.forEach(i -> shares.follow(i, shares.addColumn(Column.auxiliary(0, 1), 0), start, 0));
        columns.addAll(shares.programme().columns());
        constraints.addAll(shares.programme().constraints());

        double[] plan = start;
        for (int k = 1; k <= rows.size(); k++) {
            boolean restAreMet = descending(plan, weights)[k - 1] <= ties.leastGain(bounds.model());
            if (restAreMet || ties.budget().isUp()) {
                break;
            }
            double[] sum = addSumOfLargest(k, start.length, weights);
            plan = withLeast(sum, plan);
            keepAtMost(sum, Arrays.stream(descending(plan, weights), 0, k).sum() + GIVE);
        }
        return plan;
    }

    /** The sum of the k largest is the least value of k times a cut, plus what each has above that cut. Returns its weights. */
    private double[] addSumOfLargest(int k, int firstShare, double[] weights) {
        int cut = columns.size();
        columns.addAll(Collections.nCopies(rows.size() + 1, Column.auxiliary(0, 1)));
        for (int r = 0; r < rows.size(); r++) {
            int above = cut + 1 + r;
            constraints.add(new Constraint(
                    new int[] {firstShare + r, cut, above},
                    new double[] {weights[rows.get(r)], -1, -1},
                    null,
                    Double.NEGATIVE_INFINITY,
                    0));
        }
        double[] sum = new double[columns.size()];
        Arrays.fill(sum, cut + 1, sum.length, 1);
        sum[cut] = k;
        return sum;
    }

    /** The plan that makes the sum least, if that is evener than the given one. */
    private double[] withLeast(double[] sum, double[] plan) {
        Programme programme =
                new Programme(List.copyOf(columns), List.copyOf(constraints), Cost.linear(sum), List.of());
        if (!(ties.solver().solve(programme, plan).solution() instanceof Solution.Found found)) {
            return plan;
        }
        double[] values = Arrays.copyOf(found.point(), plan.length);
        return problem.isPlan(values) && ties.isEvener(bounds, rows, values, plan) ? values : plan;
    }

    private void keepAtMost(double[] sum, double most) {
        int cut = sum.length - rows.size() - 1;
        constraints.add(new Constraint(
                IntStream.range(cut, sum.length).toArray(),
                Arrays.copyOfRange(sum, cut, sum.length),
                null,
                Double.NEGATIVE_INFINITY,
                most));
    }

    private double[] descending(double[] plan, double[] weights) {
        return rows.stream()
                .mapToDouble(i -> -weights[i] * (1 - bounds.membership(i, plan)))
                .sorted()
                .map(shortfall -> -shortfall)
                .toArray();
    }
}

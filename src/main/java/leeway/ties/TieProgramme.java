package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;

/** The programme in which ties with whole numbers are broken. Each step makes a sum least, and then holds it there. */
final class TieProgramme {
    private final TieBreaker ties;
    private final MembershipBounds bounds;
    private final List<Integer> rows;
    private final MaxMin problem;
    private final List<Column> columns;
    private final List<Constraint> constraints;

    /** The value that a plan gives each added binary, so that the plan can start a search. */
    private final Map<Integer, Predicate<double[]>> binaries = new HashMap<>();

    /** It starts as {@code formulation}, and is to even out {@code rows}. */
    TieProgramme(TieBreaker ties, MembershipBounds bounds, List<Integer> rows, Formulation formulation) {
        this.ties = ties;
        this.bounds = bounds;
        this.rows = rows;
        problem = bounds.lifting(rows);
        columns = new ArrayList<>(formulation.programme().columns());
        constraints = new ArrayList<>(formulation.programme().constraints());
    }

    int addShare() {
        columns.add(Column.auxiliary(0, 1));
        return columns.size() - 1;
    }

    int addBinary(Predicate<double[]> isOnAt) {
        binaries.put(columns.size(), isOnAt);
        columns.add(new Column(0, 1, true, false));
        return columns.size() - 1;
    }

    void add(Constraint constraint) {
        constraints.add(constraint);
    }

    /** A sum with no terms yet, held at or under a limit. */
    static Constraint atMost(double limit) {
        return new Constraint(new int[0], new double[0], null, Double.NEGATIVE_INFINITY, limit);
    }

    /** The plan that makes a constraint's sum least, if that is evener than the given one. */
    double[] withLeast(Constraint sum, double[] plan) {
        double[] costs = new double[columns.size()];
        sum.addTo(costs, 1);
        double[] start = Arrays.copyOf(plan, columns.size());
        binaries.forEach((column, isOnAt) -> start[column] = isOnAt.test(plan) ? 1 : 0);
        Programme programme =
                new Programme(List.copyOf(columns), List.copyOf(constraints), Cost.linear(costs), List.of());
        if (!(ties.solver().solve(programme, start) instanceof Solution.Found found)) {
            return plan;
        }
        double[] values = Arrays.copyOf(found.point(), plan.length);
        return problem.isPlan(values) && bounds.compare(rows, values, plan, ties.leastGain()) < 0 ? values : plan;
    }

    boolean isOutOfTime() {
        return ties.solver().budget().isUp();
    }
}

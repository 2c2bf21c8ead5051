package leeway.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.model.Bound;
import leeway.model.Formula;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Max-min under any aggregation but {@code min}: each soft row gets a column for the share of leeway that it uses. */
final class PenaltySearch {
    /** Keeps a penalty finite at membership 0, so that a forced 0 does not hide the other rows. */
    private static final double LEAST_MEMBERSHIP = 1e-9;

    private static final int MOST_TANGENTS = 10;
    private static final int MOST_COLUMNS_WITHOUT_TANGENTS = 60;

    private static final double SETTLED = 1e-8;

    private final Problem.MaxMin problem;
    private final List<Row> rows;
    private final double[] weights;

    PenaltySearch(Problem.MaxMin problem) {
        this.problem = problem;
        rows = problem.model().rows();
        weights = problem.weights();
    }

    CheckedResult solve(Solver solver, double @Nullable [] start, Budget budget) {
        CheckedResult best = answer(solver, tangentsAt(start), start);
        if (rows.stream().noneMatch(row -> problem.counts(row) && row.leftSide().isFuzzy())) {
            return best;
        }
        // A fuzzy row is linear only along its tangent, so each round takes the tangents at the last plan.
        CheckedResult last = best;
        for (int round = 0; round < MOST_TANGENTS && !budget.isUp(); round++) {
            double[] values = last.values();
            CheckedResult next = values == null ? anyPlan(solver) : answer(solver, tangentsAt(values), values);
            best = best.orBetter(next, problem);
            if (!(Math.abs(next.loss(problem) - last.loss(problem)) > SETTLED)) {
                break;
            }
            last = next;
        }
        double[] values = best.values();
        if (values != null && values.length + rows.size() <= MOST_COLUMNS_WITHOUT_TANGENTS) {
            best = best.orBetter(withoutTangents(solver, values), problem);
        }
        return best;
    }

    private CheckedResult anyPlan(Solver solver) {
        return CheckedResult.of(
                problem, solver.solve(Formulation.floors(problem).programme(), null), cost -> 0);
    }

    /** If no row is fuzzy, this is the problem's one programme, whatever the plan. */
    Formulation tangentsAt(double @Nullable [] plan) {
        double[] around = plan == null ? new double[problem.model().variables().size()] : plan;
        Formulation formulation = new Formulation(problem);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double most = Formulation.usedAtFloor(problem, i);
            boolean penalised = row.isSoft() && weights[i] > 0;
            if (!penalised || row.leftSide().isFuzzy()) {
                formulation.hold(i, most);
            }
            if (penalised) {
                double used = row.leftSide().isFuzzy() ? Math.min(most, row.usedAt(around, problem.outlook())) : 0;
                formulation.follow(i, addPenalty(formulation, i, Column.auxiliary(0, most)), around, used);
            }
        }
        return formulation;
    }

    /** Tangents can circle an optimum that lies between corners, so a small model is also searched as it is. */
    private CheckedResult withoutTangents(Solver solver, double[] plan) {
        Formulation formulation = new Formulation(problem);
        double[] start = Arrays.copyOf(plan, plan.length + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double most = Formulation.usedAtFloor(problem, i);
            if (!row.isSoft() || weights[i] == 0) {
                formulation.hold(i, most);
                continue;
            }
            Bound bound = Objects.requireNonNull(row.bound());
            int used = addPenalty(formulation, i, new Column(0, most, false, false));
            start[used] = row.usedAt(plan, problem.outlook());
            for (Side side : row.relation().sides()) {
                Formula miss = point -> side.sign()
                        * (row.leftSide().valueAt(point, problem.outlook(), side, point[used])
                                - bound.limit(side, point[used], problem.outlook()));
                formulation.add(new Constraint(new int[0], new double[0], miss, Double.NEGATIVE_INFINITY, 0), i, most);
            }
        }
        return answer(solver, formulation, start);
    }

    private int addPenalty(Formulation formulation, int position, Column used) {
        Row row = rows.get(position);
        boolean linear = problem.aggregation().hasLinearPenalty() && row.shape() == Shape.LINEAR;
        int column = formulation.addColumn(used, linear ? weights[position] : 0);
        if (!linear) {
            formulation.addCurve(column, share -> penalty(position, share));
        }
        return column;
    }

    private double penalty(int row, double shareUsed) {
        double membership = Problem.MaxMin.weighted(rows.get(row).shape().membership(shareUsed), weights[row]);
        return problem.aggregation().penalty(LEAST_MEMBERSHIP + (1 - LEAST_MEMBERSHIP) * membership);
    }

    private CheckedResult answer(Solver solver, Formulation formulation, double @Nullable [] start) {

        return CheckedResult.of(
                problem, solver.solve(formulation.programme(), start), sum -> -problem.fromPenalties(sum));
    }
}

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
import leeway.runtime.Deadline;
import org.jspecify.annotations.Nullable;

/** Max-min under any aggregation but {@code min}: each soft row gets a column for the share of leeway that it uses. */
final class PenaltySearch {
    /** Keeps a penalty finite at membership 0, so that a forced 0 does not hide the other rows. */
    private static final double LEAST_MEMBERSHIP = 1e-9;

    private static final int MOST_TANGENTS = 10;
    private static final int MOST_COLUMNS_WITHOUT_TANGENTS = 60;

    private final Question.Satisfy question;
    private final Solver solver;
    private final List<Row> rows;
    private final double[] weights;

    PenaltySearch(Question.Satisfy question, Solver solver) {
        this.question = question;
        this.solver = solver;
        rows = question.model().rows();
        weights = question.weights();
    }

    Attempt solve(double @Nullable [] start, Deadline deadline) {
        Attempt best = byTangents(start);
        if (rows.stream()
                .noneMatch(row -> question.counts(row) && row.leftSide().isFuzzy())) {
            return best;
        }
        Attempt last = best;
        for (int round = 0; round < MOST_TANGENTS && !deadline.isUp(); round++) {
            double[] values = last.values();
            Attempt next = values == null ? anyPlan() : byTangents(values);
            best = next.loss(question) < best.loss(question) ? next : best;
            if (!(Math.abs(next.loss(question) - last.loss(question)) > 1e-8)) {
                break;
            }
            last = next;
        }
        double[] values = best.values();
        if (values != null && values.length + rows.size() <= MOST_COLUMNS_WITHOUT_TANGENTS) {
            Attempt curved = withoutTangents(values);
            best = curved.loss(question) < best.loss(question) ? curved : best;
        }
        return best;
    }

    private Attempt anyPlan() {
        return Attempt.of(question, solver.solve(Formulation.floors(question).programme(), null), cost -> 0);
    }

    private Attempt byTangents(double @Nullable [] plan) {
        double[] around = plan == null ? new double[question.model().variables().size()] : plan;
        Formulation formulation = new Formulation(question);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double most = Formulation.usedAtFloor(question, i);
            boolean penalised = row.isSoft() && weights[i] > 0;
            if (!penalised || row.leftSide().isFuzzy()) {
                formulation.hold(i, most);
            }
            if (penalised) {
                double used = row.leftSide().isFuzzy() ? Math.min(most, row.usedAt(around, question.outlook())) : 0;
                formulation.follow(i, addPenalty(formulation, i, Column.follower(0, most)), around, used);
            }
        }
        return answer(formulation, plan);
    }

    /** Tangents can circle an optimum that lies between corners, so a small model is also searched as it is. */
    private Attempt withoutTangents(double[] plan) {
        Formulation formulation = new Formulation(question);
        double[] start = Arrays.copyOf(plan, plan.length + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double most = Formulation.usedAtFloor(question, i);
            if (!row.isSoft() || weights[i] == 0) {
                formulation.hold(i, most);
                continue;
            }
            Bound bound = Objects.requireNonNull(row.bound());
            int used = addPenalty(formulation, i, new Column(0, most, false, false));
            start[used] = row.usedAt(plan, question.outlook());
            for (Side side : row.relation().sides()) {
                Formula miss = point -> side.sign()
                        * (row.leftSide().valueAt(point, question.outlook(), side, point[used])
                                - bound.limit(side, point[used], question.outlook()));
                formulation.add(new Constraint(new int[0], new double[0], miss, Double.NEGATIVE_INFINITY, 0), i, most);
            }
        }
        return answer(formulation, start);
    }

    private int addPenalty(Formulation formulation, int position, Column used) {
        Row row = rows.get(position);
        boolean linear = question.aggregation().hasLinearPenalty() && row.shape() == Shape.LINEAR;
        int column = formulation.addColumn(used, linear ? weights[position] : 0);
        if (!linear) {
            formulation.addCurve(
                    column,
                    share -> question.aggregation()
                            .penalty(LEAST_MEMBERSHIP
                                    + (1 - LEAST_MEMBERSHIP)
                                            * Question.Satisfy.weighted(
                                                    row.shape().membership(share), weights[position])));
        }
        return column;
    }

    private Attempt answer(Formulation formulation, double @Nullable [] start) {

        return Attempt.of(question, solver.solve(formulation.programme(), start), sum -> -question.fromPenalties(sum));
    }
}

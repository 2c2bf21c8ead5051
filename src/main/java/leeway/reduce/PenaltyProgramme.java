package leeway.reduce;

import java.util.List;
import java.util.Objects;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.model.Bound;
import leeway.model.Formula;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import org.jspecify.annotations.Nullable;

/** The programmes of max-min under any aggregation but {@code min}: each soft row gets a column for the share of leeway that it uses. */
public final class PenaltyProgramme {
    /** Keeps a penalty finite at membership 0, so that a forced 0 does not hide the other rows. */
    private static final double LEAST_MEMBERSHIP = 1e-9;

    private final Problem.MaxMin problem;
    private final List<Row> rows;
    private final double[] weights;

    public PenaltyProgramme(Problem.MaxMin problem) {
        this.problem = problem;
        rows = problem.model().rows();
        weights = problem.weights();
    }

    boolean needsTangents() {
        return rows.stream()
                .anyMatch(row -> problem.counts(row) && row.leftSide().isFuzzy());
    }

    /** If no row is fuzzy, this is the problem's one programme, whatever the plan. */
    public Formulation tangentsAt(double @Nullable [] plan) {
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

    /** With each fuzzy row as a formula. */
    public Formulation withoutTangents() {
        Formulation formulation = new Formulation(problem);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double most = Formulation.usedAtFloor(problem, i);
            if (!row.isSoft() || weights[i] == 0) {
                formulation.hold(i, most);
                continue;
            }
            Bound bound = Objects.requireNonNull(row.bound());
            int used = addPenalty(formulation, i, new Column(0, most, false, false));
            for (Side side : row.relation().sides()) {
                Formula miss = point -> side.sign()
                        * (row.leftSide().valueAt(point, problem.outlook(), side, point[used])
                                - bound.limit(side, point[used], problem.outlook()));
                formulation.add(new Constraint(new int[0], new double[0], miss, Double.NEGATIVE_INFINITY, 0), i, most);
            }
        }
        return formulation;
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
}

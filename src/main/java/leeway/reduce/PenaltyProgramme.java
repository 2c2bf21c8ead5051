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

/**
 * The programmes of max-min under any aggregation but {@code min}: each soft row gets a column for the share of leeway that it uses.
 * Where the lowest membership counts too, a last column holds the largest shortfall.
 */
public final class PenaltyProgramme {
    /** Keeps a penalty finite at membership 0, so that a forced 0 does not hide the other rows. */
    private static final double LEAST_MEMBERSHIP = 1e-9;

    private final MaxMin problem;
    private final List<Row> rows;
    private final double[] weights;

    public PenaltyProgramme(MaxMin problem) {
        this.problem = problem;
        rows = problem.model().rows();
        weights = problem.weights();
    }

    /** A fuzzy row's leeway moves with the plan. And for a curved shape, the leeway that the largest shortfall allows is curved too. */
    boolean needsTangents() {
        if (problem.gamma() > 0) {
            return !problem.hasLinearMemberships();
        }
        return rows.stream()
                .anyMatch(row -> problem.counts(row) && row.leftSide().isFuzzy());
    }

    /** Unless it needs tangents, this is the problem's one programme, whatever the plan. */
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
        if (problem.gamma() > 0) {
            addLargestShortfall(formulation, around);
        }
        return formulation;
    }

    /** Each row may use the leeway that this shortfall allows, along the tangent of its shape at the plan. */
    private void addLargestShortfall(Formulation formulation, double[] around) {
        int largest = formulation.addColumn(Column.auxiliary(0, 1), problem.gamma() * problem.totalWeight());
        double shortfall = problem.hasLinearMemberships() ? 0 : problem.largestShortfall(around);
        for (int i : problem.softRows()) {
            Row row = rows.get(i);
            double used = row.shape().usedAt(1 - shortfall);
            double usedPerShortfall = LevelProgramme.usedPerLevel(row.shape(), 1 - shortfall);
            for (Side side : row.relation().sides()) {
                double weight = -side.sign() * formulation.leeway(row, side, around) * usedPerShortfall;
                Constraint cut = formulation.cut(i, side, used).plus(largest, weight);
                formulation.add(cut.between(cut.low() + weight * shortfall, cut.high() + weight * shortfall), i, used);
            }
        }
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
            int used = addPenalty(formulation, i, new Column(0, most, false, false));
            holdWithin(formulation, i, point -> point[used]);
        }
        if (problem.gamma() > 0) {
            int largest =
                    formulation.addColumn(new Column(0, 1, false, false), problem.gamma() * problem.totalWeight());
            for (int i : problem.softRows()) {
                holdWithin(formulation, i, point -> rows.get(i).shape().usedAt(1 - point[largest]));
            }
        }
        return formulation;
    }

    private void holdWithin(Formulation formulation, int position, Formula shareOfLeeway) {
        Row row = rows.get(position);
        Bound bound = Objects.requireNonNull(row.bound());
        for (Side side : row.relation().sides()) {
            Formula miss = point -> {
                double used = shareOfLeeway.valueAt(point);
                double value = row.leftSide().valueAt(point, problem.outlook(), side, used);
                return side.sign() * (value - bound.limit(side, used, problem.outlook()));
            };
            formulation.add(
                    new Constraint(new int[0], new double[0], miss, Double.NEGATIVE_INFINITY, 0),
                    position,
                    Formulation.usedAtFloor(problem, position));
        }
    }

    private int addPenalty(Formulation formulation, int position, Column used) {
        Row row = rows.get(position);
        boolean linear = problem.aggregation().hasLinearPenalty() && row.shape() == Shape.LINEAR;
        int column = formulation.addColumn(used, linear ? (1 - problem.gamma()) * weights[position] : 0);
        if (!linear) {
            formulation.addCurve(column, share -> (1 - problem.gamma()) * penalty(position, share));
        }
        return column;
    }

    private double penalty(int row, double shareUsed) {
        double membership = MaxMin.weighted(rows.get(row).shape().membership(shareUsed), weights[row]);
        return problem.aggregation().penalty(LEAST_MEMBERSHIP + (1 - LEAST_MEMBERSHIP) * membership);
    }
}

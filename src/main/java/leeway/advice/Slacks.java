package leeway.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.edit.Input;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.numeric.Residual;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;

/** How much room a run's plan leaves in each row, at the membership that the run holds the row to. */
final class Slacks {
    /** A row with less than this share of its leeway to spare is at its limit. */
    private static final double TIGHT = 1e-6;

    /** A row that is fully met has room to spare at this membership, and no other has. */
    private static final double ALL_BUT_MET = 1 - 2 * TIGHT;

    private final Problem problem;
    private final double[] plan;
    private final List<Row> rows;
    private final double satisfaction;
    private final double[] weights;

    Slacks(Problem problem, double[] plan) {
        this.problem = problem;
        this.plan = plan;
        rows = problem.model().rows();
        satisfaction = problem instanceof MaxMin maxMin ? maxMin.satisfaction(plan) : 0;
        weights = problem instanceof MaxMin maxMin ? maxMin.weightsIfSoft() : new double[rows.size()];
    }

    Problem problem() {
        return problem;
    }

    double[] plan() {
        return plan;
    }

    /** The row's share in the satisfaction, if it is soft or were made so. It is 0 in a threshold run. */
    double weight(int row) {
        return weights[row];
    }

    /** The membership that the run holds a row to. */
    double level(int row) {
        double needed = weights[row] > 0 ? MaxMin.needed(satisfaction, weights[row]) : 0;
        return Math.max(problem.floorOf(rows.get(row)), needed);
    }

    /** The share of its leeway that the row may use. */
    double used(int row) {
        return rows.get(row).shape().usedAt(level(row));
    }

    /** A change of the run's result, with its sign turned so that a gain is positive. */
    double gainOf(double change) {
        return problem instanceof AlphaCut run ? -run.reported(change) : change;
    }

    boolean isTight(int row) {
        return isTight(rows.get(row), level(row));
    }

    private boolean isTight(Row row, double level) {
        Bound bound = row.bound();
        if (bound == null) {
            return false;
        }
        for (Side side : row.relation().sides()) {
            double leeway = bound.leeway(side, problem.outlook());
            double size = leeway > 0 ? leeway : Residual.scaleOf(bound.on(side));
            if (slack(row, side, row.shape().usedAt(level)) <= TIGHT * size) {
                return true;
            }
        }
        return false;
    }

    /** How far a row that has a Bound is from its nearer limit; 0 if it is at that. */
    double room(int row) {
        return isTight(row) ? 0 : slack(rows.get(row), bindingSide(row), used(row));
    }

    /** The side of the row that has the least room. */
    private Side bindingSide(int position) {
        Row row = rows.get(position);
        if (row.relation() != Relation.EQUAL) {
            return row.relation().sides().get(0);
        }
        double used = used(position);
        return slack(row, Side.LOWER, used) < slack(row, Side.UPPER, used) ? Side.LOWER : Side.UPPER;
    }

    /** The same for the first of a cell's rows that is at its limit. */
    Side bindingSide(Input input) {
        for (int row : input.rows()) {
            if (isTight(row)) {
                return bindingSide(row);
            }
        }
        return bindingSide(input.firstRow());
    }

    private double slack(Row row, Side side, double used) {
        double limit = Objects.requireNonNull(row.bound()).limit(side, used, problem.outlook());
        return side.sign() * (limit - row.leftSide().valueAt(plan, problem.outlook(), side, used));
    }

    /** The rows that have nothing left to give. The least satisfied come first. */
    List<String> atTheirLimits() {
        // Under any other aggregation than min, every row that is not fully met costs satisfaction.
        boolean summed = problem instanceof MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN;
        return IntStream.range(0, rows.size())
                .filter(i -> isTight(rows.get(i), summed && weights[i] > 0 ? ALL_BUT_MET : level(i)))
                .mapToObj(rows::get)
                .sorted(Comparator.comparingDouble(row -> row.membershipAt(plan, problem.outlook())))
                .map(Row::name)
                .toList();
    }
}

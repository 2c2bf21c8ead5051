package leeway.anneal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;

/** Where a Metropolis chain stands. It may break constraints, and a trial move costs only the rows that it touches. */
final class Position {
    private final Cost cost;
    private final Column[] columns;
    private final Constraint[] rows;
    private final Incidence incidence;
    private final int[] followers;
    private final int[] formulaRows;
    private final double[] point;
    private final double[] sums;
    private final double[] formulaValues;
    private final UndoLog pointLog;
    private final UndoLog sumLog;
    private final UndoLog formulaLog;
    private double linearCost;
    private double keptLinearCost;

    Position(Programme programme, double[] start) {
        cost = programme.cost();
        columns = programme.columns().toArray(Column[]::new);
        rows = programme.constraints().toArray(Constraint[]::new);
        incidence = Incidence.of(programme);
        followers = IntStream.range(0, columns.length)
                .filter(j -> columns[j].follower())
                .toArray();
        formulaRows = IntStream.range(0, rows.length)
                .filter(i -> rows[i].formula() != null)
                .toArray();
        point = programme.nearest(start);
        sums = new double[rows.length];
        formulaValues = new double[rows.length];
        pointLog = new UndoLog(point);
        sumLog = new UndoLog(sums);
        formulaLog = new UndoLog(formulaValues);
        refresh();
    }

    /** Works everything out afresh, which sheds the rounding errors of many small updates. */
    void refresh() {
        Arrays.fill(formulaValues, 0);
        Arrays.setAll(sums, i -> rows[i].linearAt(point));
        linearCost = Cost.linear(cost.weights()).at(point);
        settle();
        keep();
    }

    double[] point() {
        return point;
    }

    Incidence incidence() {
        return incidence;
    }

    UndoLog movedColumns() {
        return pointLog;
    }

    UndoLog touchedRows() {
        return sumLog;
    }

    /** Moves a column as near to the value as it may go, and returns how far it went. */
    double move(int column, double value) {
        double allowed = columns[column].nearest(value);
        double step = allowed - point[column];
        if (step != 0) {
            pointLog.set(column, allowed);
            linearCost += cost.weights()[column] * step;
            int[] touched = incidence.constraints()[column];
            double[] weights = incidence.weights()[column];
            for (int k = 0; k < touched.length; k++) {
                sumLog.set(touched[k], sums[touched[k]] + weights[k] * step);
            }
        }
        return step;
    }

    /** Brings the formulas and the followers up to date with the moves. Returns false if a formula has no value. */
    boolean settle() {
        for (int i : formulaRows) {
            double value = Objects.requireNonNull(rows[i].formula()).valueAt(point);
            if (!Double.isFinite(value)) {
                return false;
            }
            sumLog.set(i, sums[i] + value - formulaValues[i]);
            formulaLog.set(i, value);
        }
        for (int follower : followers) {
            double least = columns[follower].low();
            int[] touched = incidence.constraints()[follower];
            for (int k = 0; k < touched.length; k++) {
                double weight = incidence.weights()[follower][k];
                double limit = weight < 0 ? rows[touched[k]].high() : rows[touched[k]].low();
                double needed = point[follower] + (limit - sums[touched[k]]) / weight;
                least = needed > least ? needed : least;
            }
            move(follower, least);
        }
        return true;
    }

    double cost() {
        double sum = cost.formula() == null
                ? linearCost
                : linearCost + cost.formula().valueAt(point);
        for (int k = 0; k < cost.curves().size(); k++) {
            Cost.Curve curve = cost.curves().get(k);
            sum += curve.cost().applyAsDouble(point[curve.column()]);
        }
        return sum;
    }

    /** How far a row lies above its limits, or below them if negative. */
    double excess(int row) {
        return excess(row, sums[row]);
    }

    double excess(int row, double sum) {
        double tolerance = 1e-11 * (1 + Math.abs(sum));
        if (sum > rows[row].high() + tolerance) {
            return sum - rows[row].high();
        }
        return sum < rows[row].low() - tolerance ? sum - rows[row].low() : 0;
    }

    double sum(int row) {
        return sums[row];
    }

    void keep() {
        pointLog.keep();
        sumLog.keep();
        formulaLog.keep();
        keptLinearCost = linearCost;
    }

    void undo() {
        pointLog.undo();
        sumLog.undo();
        formulaLog.undo();
        linearCost = keptLinearCost;
    }
}

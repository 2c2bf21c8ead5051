package leeway.anneal;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/**
 * A programme with one more column, the shortfall, that lets a simple guess meet every constraint. The guess has a
 * shortfall of 1. Annealing it down to 0 gives the first valid point.
 *
 * @param values every quantity of {@code programme} at the guess
 */
record StartingPoint(Programme programme, int shortfall, double[] values) {
    static StartingPoint of(Programme original) {
        int shortfall = original.width();
        double[] values = new double[shortfall + 1 + original.height()];
        for (int j = 0; j < shortfall; j++) {
            values[j] = inside(
                    original.columns().get(j).low(), original.columns().get(j).high(), 0);
        }
        values[shortfall] = 1;
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : original.constraints()) {
            double sum = row.linearAt(values);
            double wanted = inside(row.low(), row.high(), sum);
            values[shortfall + 1 + rows.size()] = wanted;
            rows.add(wanted == sum ? row : row.plus(shortfall, wanted - sum));
        }
        List<Column> columns = new ArrayList<>(original.columns());
        columns.add(new Column(-1, 2, false, false));
        return new StartingPoint(new Programme(columns, rows, original.cost(), List.of()), shortfall, values);
    }

    private static double inside(double low, double high, double wish) {
        double margin = Math.min(1, (high - low) / 2);
        return Math.max(low + margin, Math.min(high - margin, wish));
    }
}

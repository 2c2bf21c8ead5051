package leeway.anneal.walk;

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
        // Scaled limits are about 1, so the terms of a long row have to share that between them.
        double share = 1
                / Math.max(
                        1,
                        original.constraints().stream()
                                .mapToInt(row -> row.columns().length)
                                .average()
                                .orElse(1));
        for (int j = 0; j < shortfall; j++) {
            Column column = original.columns().get(j);
            values[j] = inside(column.low(), column.high(), 0, share / 4);
        }
        values[shortfall] = 1;
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : original.constraints()) {
            double sum = row.linearAt(values);
            double wanted = inside(row.low(), row.high(), sum, 0.25);
            values[shortfall + 1 + rows.size()] = wanted;
            rows.add(wanted == sum ? row : row.plus(shortfall, wanted - sum));
        }
        List<Column> columns = new ArrayList<>(original.columns());
        columns.add(new Column(-1, 2, false, false));
        return new StartingPoint(new Programme(columns, rows, original.cost(), List.of()), shortfall, values);
    }

    private static double inside(double low, double high, double wish, double room) {
        double margin = Math.min(room, (high - low) / 2);
        return Math.max(low + margin, Math.min(high - margin, wish));
    }
}

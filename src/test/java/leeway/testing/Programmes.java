package leeway.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;

/** Small crisp programmes, for the tests of single engines. */
public final class Programmes {
    public static final double NONE = Double.POSITIVE_INFINITY;
    public static final Column FRACTION = new Column(0, NONE, false, false);
    public static final Column WHOLE = new Column(0, NONE, true, false);
    public static final Column BINARY = new Column(0, 1, true, false);

    private Programmes() {}

    public static Constraint between(double low, double high, double... weights) {
        return new Constraint(IntStream.range(0, weights.length).toArray(), weights, null, low, high);
    }

    public static Constraint atMost(double high, double... weights) {
        return between(-NONE, high, weights);
    }

    /** Every column is of one kind. */
    public static Programme of(Column column, double[] costs, Constraint... rows) {
        return new Programme(Collections.nCopies(costs.length, column), List.of(rows), Cost.linear(costs), List.of());
    }

    /** Four whole numbers from 0 to 4, in three rows. With {@code bigM}, the last is a binary that switches one row off. */
    public static Programme random(int seed, boolean bigM) {
        Random random = new Random(seed * 7919L);
        List<Column> columns = new ArrayList<>(Collections.nCopies(4, new Column(0, 4, true, false)));
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double[] weights = random.ints(4, -4, 9).asDoubleStream().toArray();
            if (bigM && i == 0) {
                columns.set(3, BINARY);
                weights[3] = random.nextBoolean() ? -1e9 : 1e9;
            }
            double high = random.nextInt(30) + (weights[3] == 1e9 ? 1e9 : 0);
            rows.add(between(i == 2 ? high - 3 : -NONE, high, weights));
        }
        return new Programme(
                columns,
                rows,
                Cost.linear(random.ints(4, -9, 6).asDoubleStream().toArray()),
                List.of());
    }

    /** Every point of a {@link #random} programme, by trying them all in whole-number arithmetic. */
    public static Stream<double[]> pointsOf(Programme programme) {
        return IntStream.range(0, 625)
                .mapToObj(k -> new double[] {k % 5, k / 5 % 5, k / 25 % 5, k / 125})
                .filter(point -> IntStream.range(0, 4)
                        .allMatch(j -> point[j] >= programme.low(j) && point[j] <= programme.high(j)))
                .filter(point -> programme.constraints().stream()
                        .allMatch(row -> row.linearAt(point) >= row.low() && row.linearAt(point) <= row.high()));
    }
}

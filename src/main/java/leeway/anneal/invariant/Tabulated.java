package leeway.anneal.invariant;

import java.util.Optional;
import java.util.stream.IntStream;

/** Any function of one whole-number column, worked out beforehand for each of that column's values. */
final class Tabulated extends Invariant {
    /** With fewer unusual values than this share, as in a test for one label, only a move to or from those wakes it. */
    private static final double SPARSE = 0.25;

    final int column;
    private final double lowest;
    private final double[] table;

    Tabulated(int column, double lowest, double[] table) {
        this.column = column;
        this.lowest = lowest;
        this.table = table;
    }

    @Override
    double valueIn(double[] values) {
        return table[(int) (values[column] - lowest)];
    }

    @Override
    int[] inputs() {
        return new int[] {column};
    }

    /** The places of the few values that differ from the usual one. Empty if there are many. */
    Optional<int[]> wakingPlaces() {
        double usual = majority();
        int[] unusual = IntStream.range(0, table.length)
                .filter(k -> Double.compare(table[k], usual) != 0)
                .toArray();
        return unusual.length <= SPARSE * table.length ? Optional.of(unusual) : Optional.empty();
    }

    /** Boyer and Moore's vote. */
    private double majority() {
        double leader = 0;
        int lead = 0;
        for (double value : table) {
            if (lead == 0) {
                leader = value;
            }
            lead += Double.compare(value, leader) == 0 ? 1 : -1;
        }
        return leader;
    }
}

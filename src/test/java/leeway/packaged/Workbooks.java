package leeway.packaged;

import java.util.Random;
import leeway.testing.Sheets;

/** Made-up models that reach HiGHS. */
final class Workbooks {
    static final int RING = 200;

    private Workbooks() {}

    /** Each of a ring of numbers and its neighbour add up to at least 2, so their least total is their count. */
    static Sheets ring() {
        StringBuilder table =
                header(RING).append("Total").append("|1".repeat(RING)).append("|min\n");
        for (int row = 0; row < RING; row++) {
            table.append("Pair ").append(row);
            for (int column = 0; column < RING; column++) {
                table.append(column == row || column == (row + 1) % RING ? "|1" : "|");
            }
            table.append("|>=|2\n");
        }
        return Sheets.model(table.toString());
    }

    /** No solver settles this in a few minutes. */
    static Sheets marketSplit() {
        int size = 70;
        Random random = new Random(1);
        StringBuilder table =
                header(size).append("Count").append("|1".repeat(size)).append("|min\n");
        for (int row = 0; row < 7; row++) {
            table.append("Share ").append(row);
            random.ints(size, 0, 100).forEach(weight -> table.append('|').append(weight));
            table.append("|=|1700\n");
        }
        return Sheets.model(table.append("Type").append("|binary".repeat(size)).toString());
    }

    private static StringBuilder header(int variables) {
        StringBuilder header = new StringBuilder("Name");
        for (int column = 0; column < variables; column++) {
            header.append("|x").append(column);
        }
        return header.append("|Relation|Bound|Deviation\n");
    }
}

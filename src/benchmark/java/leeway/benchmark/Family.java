package leeway.benchmark;

import static leeway.benchmark.Shipping.cells;
import static leeway.benchmark.Shipping.lines;

import java.util.Arrays;
import java.util.Random;
import leeway.testing.Sheets;

/** A made-up problem that only a search can take: as an analyst would write it, and with an annealer of its own. */
record Family(String name, Sheets workbook, PlainAnnealer plain) {
    /** Whole numbers from 1 to {@code most}. */
    static int[][] grid(int height, int width, int most, Random random) {
        int[][] grid = new int[height][];
        Arrays.setAll(grid, row -> random.ints(width, 1, most + 1).toArray());
        return grid;
    }

    static String table(int[][] grid) {
        return lines(grid.length, row -> cells(grid[row].length, column -> "" + grid[row][column]));
    }

    /** A model of the order in Plan!A2 and below, with more lines if there are limits. */
    static Sheets ofOrder(int size, String objective, String limits) {
        return Sheets.model("Name|Relation|Cells|Bound|Type\nOrder|decide|Plan!A2:A%d||all different\nZ|min|%s\n%s"
                .formatted(size + 1, objective, limits));
    }
}

package leeway.edit;

import leeway.model.Side;

/**
 * By how much the numbers in a cell rise, in the cell's own units: 0.01 takes a Deviation of 10% to 11%. The two
 * amounts differ only where the cell holds a number for each side, as in {@code 90..110} or {@code 5; 20}.
 */
public record Edit(Input input, double low, double high) {
    /** Raises the whole cell by 1. */
    public static Edit unit(Input input) {
        return new Edit(input, 1, 1);
    }

    /** Raises the number of one side by 1. */
    public static Edit unit(Input input, Side side) {
        return side == Side.LOWER ? new Edit(input, 1, 0) : new Edit(input, 0, 1);
    }

    public Edit times(double factor) {
        return new Edit(input, low * factor, high * factor);
    }
}

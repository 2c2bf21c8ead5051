package leeway.piecewise.node;

import java.util.List;

/** The whole number at or below a sum. Every kind of rounding is made of it. */
public final class Floor extends Node {
    private final Sum argument;

    public Floor(Tag tag, Sum argument) {
        super(
                tag,
                new Interval(
                        Decimals.floor(argument.range().low()),
                        Decimals.floor(argument.range().high())),
                1);
        this.argument = argument;
    }

    @Override
    void write(RowWriter rows, Push push) {
        // An argument on a grid stays a whole step of it below the next whole number, so "strictly below" is exact.
        double grid = Decimals.commonGrid(argument.grid(), 1);
        boolean onGrid = !Double.isNaN(grid);
        if (push.isUp()) {
            rows.atLeast(argument, sum(), onGrid ? Margins.Room.NONE : Margins.Room.ofClosedRow(1));
        }
        if (push.isDown()) {
            rows.atLeast(
                    sum().plus(onGrid ? 1 - grid : 1),
                    argument,
                    onGrid ? Margins.Room.NONE : Margins.Room.ofStrictRow(1));
        }
    }

    @Override
    List<Sum> arguments() {
        return List.of(argument);
    }
}

package leeway.piecewise.node;

import java.util.List;
import leeway.crisp.Column;

/** A column that no formula defines: one of the programme's own, or a helper that some node's rows need. */
public final class Leaf extends Node {
    private final Column column;

    public Leaf(Tag tag, Column column) {
        super(tag, new Interval(column.low(), column.high()), column.whole() ? 1 : Decimals.NO_GRID);
        this.column = column;
    }

    public boolean isBinary() {
        return column.whole() && column.low() == 0 && column.high() == 1;
    }

    public boolean isAuxiliary() {
        return column.auxiliary();
    }

    @Override
    void write(RowWriter rows, Push push) {
        // It is whatever the solver makes it.
    }

    @Override
    List<Sum> arguments() {
        return List.of();
    }

    @Override
    Column column(Push push) {
        return column;
    }
}

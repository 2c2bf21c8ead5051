package leeway.piecewise.node;

import java.util.List;

/** A value that no rule can rewrite. It stands in the way only if some row comes to depend on it. */
public final class Unknown extends Node {
    private final Obstacle.Reason reason;

    Unknown(Tag tag, Interval range, double grid, Obstacle.Reason reason) {
        super(tag, range, grid);
        this.reason = reason;
    }

    @Override
    void write(RowWriter rows, Push push) {
        throw new Obstacle(reason, origin());
    }

    @Override
    List<Sum> arguments() {
        return List.of();
    }
}

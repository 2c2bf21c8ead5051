package leeway.piecewise.node;

import java.util.List;

/** The square root of a sum of squares, such as a standard deviation. It is convex, so it can be pushed down. */
public final class Norm extends Node {
    private final List<Sum> roots;

    public Norm(Tag tag, List<Sum> roots, Interval ofSquares) {
        super(tag, new Interval(0, Math.sqrt(Math.max(0, ofSquares.high()))), Decimals.NO_GRID);
        this.roots = roots;
    }

    @Override
    void write(RowWriter rows, Push push) {
        if (push.isUp()) {
            throw new Obstacle(Obstacle.Reason.ROOT_PUSHED_UP, origin());
        }
        // Dividing each square by the norm itself gives a cone that is separable (Vielma and others, 2017).
        rows.atLeast(sum(), rows.squares(roots, this));
    }

    @Override
    List<Sum> arguments() {
        return roots;
    }
}

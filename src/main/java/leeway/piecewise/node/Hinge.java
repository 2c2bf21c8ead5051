package leeway.piecewise.node;

import java.util.List;

/**
 * How far an axis lies above a kink, or 0. Every bend at that kink is written with the one hinge, so bends can cancel:
 * {@code MIN(x, 100) + 1.5 * MAX(0, x - 100)} is {@code x} plus half a hinge, which needs no binary in a cost.
 */
public final class Hinge extends Greatest {
    private final Breakpoints breakpoints;
    private final double kink;

    Hinge(Tag tag, Breakpoints breakpoints, double kink) {
        super(tag, List.of(Sum.ZERO, breakpoints.axis().plus(-kink)));
        this.breakpoints = breakpoints;
        this.kink = kink;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public double kink() {
        return kink;
    }
}

package leeway.piecewise.node;

import java.util.List;

/**
 * How far an axis lies above a kink, or 0. Every bend at that kink is written with the one hinge, so bends can cancel:
 * {@code MIN(x, 100) + 1.5 * MAX(0, x - 100)} is {@code x} plus half a hinge, which needs no binary in a cost.
 */
public final class Hinge extends Greatest {
    private final Ladder ladder;
    private final double kink;

    Hinge(Tag tag, Ladder ladder, double kink) {
        super(tag, List.of(Sum.ZERO, ladder.axis().plus(-kink)));
        this.ladder = ladder;
        this.kink = kink;
    }

    public Ladder ladder() {
        return ladder;
    }

    public double kink() {
        return kink;
    }
}

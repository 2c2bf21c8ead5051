package leeway.piecewise.node;

import java.util.List;

/** A binary times a bounded value, in McCormick's (1976) four rows. */
final class Gate extends Node {
    private final Node binary;
    private final Sum whenOn;
    private final Sum whenOff;

    /** The two sums are the same value, each with the range that it has in one state of the binary. */
    Gate(Tag tag, Node binary, Sum whenOn, Sum whenOff) {
        super(tag, whenOn.range().hull(Interval.of(0)), whenOn.grid());
        this.binary = binary;
        this.whenOn = whenOn;
        this.whenOff = whenOff;
    }

    @Override
    void write(RowWriter rows, Push push) {
        Sum on = binary.sum();
        Sum off = Sum.ONE.minus(on);
        if (push.isDown()) {
            rows.atLeast(sum(), on.times(rows.lowest(whenOn)));
            rows.atLeast(sum(), whenOn.minus(off.times(rows.highest(whenOff))));
        }
        if (push.isUp()) {
            rows.atLeast(on.times(rows.highest(whenOn)), sum());
            rows.atLeast(whenOn.minus(off.times(rows.lowest(whenOff))), sum());
        }
    }

    @Override
    List<Sum> arguments() {
        return List.of(whenOn);
    }
}

package leeway.piecewise.rule;

import java.util.Map;
import leeway.piecewise.node.Hinge;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Ladder;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Node;
import leeway.piecewise.node.Rung;
import leeway.piecewise.node.Sum;
import org.jspecify.annotations.Nullable;

/** The rule for a binary times a value. It looks first for ways to do without a {@link Gate}. */
final class Gating {
    /** How far from its edge a branch may meet the other, as a share of the edge, and still be one bent line. */
    private static final double MEETS = 1e-12;

    private Gating() {}

    static Sum of(Node binary, Sum value, Network network) {
        if (value.isConstant()) {
            return binary.sum().times(value.constant());
        }
        if (!(binary instanceof Rung rung)) {
            return network.gate(binary, value, value);
        }
        // Rungs and hinges of the same ladder are settled while this rung is on, or else are 0 while it is off.
        Sum zeroWhenOff = value.only(node -> isAbove(node, rung));
        Sum rest = value;
        if (!zeroWhenOff.isConstant()) {
            rest = rest.minus(zeroWhenOff);
        }
        for (Map.Entry<Node, Double> term : rest.terms().entrySet()) {
            Sum settled = valueWhenOn(term.getKey(), rung);
            if (settled != null) {
                Sum change = settled.minus(term.getKey().sum());
                rest = rest.plus(change.times(term.getValue()));
            }
        }
        return zeroWhenOff.plus(ofRung(rung, rest, network));
    }

    private static boolean isAbove(Node node, Rung rung) {
        if (node instanceof Rung other && other.ladder().equals(rung.ladder())) {
            return Rung.Edge.RISING.compare(other.edge(), rung.edge()) >= 0;
        }
        return node instanceof Hinge hinge
                && hinge.ladder().equals(rung.ladder())
                && hinge.kink() >= rung.edge().lastOff();
    }

    private static @Nullable Sum valueWhenOn(Node node, Rung rung) {
        if (node instanceof Rung other && other.ladder().equals(rung.ladder())) {
            return Sum.ONE;
        } else if (node instanceof Hinge hinge && hinge.ladder().equals(rung.ladder())) {
            return hinge.ladder().axis().plus(-hinge.kink());
        }
        return null;
    }

    private static Sum ofRung(Rung rung, Sum value, Network network) {
        Ladder ladder = rung.ladder();
        if (value.isConstant()) {
            return rung.sum().times(value.constant());
        } else if (!value.axisKey().equals(ladder.axis().axisKey())) {
            return network.gate(rung, value, value);
        }
        Rung.Edge edge = rung.edge();
        double zero = value.axisAt(0);
        double kink = Math.max(edge.lastOff(), Math.min(edge.firstOn(), zero));
        if (Math.abs(kink - zero) <= MEETS * Math.abs(kink)) {
            // IF(x > 100, x - 100, 0) is MAX(0, x - 100) in disguise.
            return ladder.above(kink).times(value.scale());
        }
        Interval whenOn = new Interval(edge.firstOn(), Double.POSITIVE_INFINITY);
        Interval whenOff = new Interval(Double.NEGATIVE_INFINITY, edge.lastOff());
        return network.gate(rung, along(value, ladder, whenOn), along(value, ladder, whenOff));
    }

    private static Sum along(Sum value, Ladder ladder, Interval stretch) {
        Interval ofAxis = ladder.axis().range().within(stretch);
        return value.within(ofAxis.times(value.scale()).plus(Interval.of(value.constant())));
    }
}

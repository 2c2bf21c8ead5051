package leeway.piecewise.rule;

import java.util.ArrayList;
import java.util.List;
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
        // Terms that are 0 anyway while the rung is off need no gate.
        Sum ungated = value.only(node -> isZeroWhileOff(node, rung));
        Sum rest = ungated.isConstant() ? value : value.minus(ungated);
        return ungated.plus(ofRung(rung, settledWhileOn(rest, rung), network));
    }

    private static boolean isZeroWhileOff(Node node, Rung rung) {
        if (node instanceof Rung other && other.ladder().equals(rung.ladder())) {
            return Rung.Edge.RISING.compare(other.edge(), rung.edge()) >= 0;
        }
        return node instanceof Hinge hinge
                && hinge.ladder().equals(rung.ladder())
                && hinge.kink() >= rung.edge().lastOff();
    }

    /** While a rung is on, so are those below it, and the hinges below it are straight. */
    private static Sum settledWhileOn(Sum value, Rung rung) {
        List<Sum> parts = new ArrayList<>(List.of(value));
        value.terms().forEach((node, weight) -> {
            Sum settled = valueWhenOn(node, rung);
            if (settled != null) {
                parts.add(settled.minus(node.sum()).times(weight));
            }
        });
        return Sum.total(parts);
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

package leeway.piecewise.rule;

import java.util.ArrayList;
import java.util.List;
import leeway.piecewise.node.Breakpoints;
import leeway.piecewise.node.Hinge;
import leeway.piecewise.node.Indicator;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Node;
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
        if (!(binary instanceof Indicator indicator)) {
            return network.gate(binary, value, value);
        }
        // Terms that are 0 anyway while the indicator is off need no gate.
        Sum ungated = value.only(node -> isZeroWhileOff(node, indicator));
        Sum rest = ungated.isConstant() ? value : value.minus(ungated);
        return ungated.plus(ofIndicator(indicator, settledWhileOn(rest, indicator), network));
    }

    private static boolean isZeroWhileOff(Node node, Indicator indicator) {
        if (node instanceof Indicator other && other.breakpoints().equals(indicator.breakpoints())) {
            return Indicator.Edge.RISING.compare(other.edge(), indicator.edge()) >= 0;
        }
        return node instanceof Hinge hinge
                && hinge.breakpoints().equals(indicator.breakpoints())
                && hinge.kink() >= indicator.edge().lastOff();
    }

    /** While an indicator is on, so are those below it, and the hinges below it are linear. */
    private static Sum settledWhileOn(Sum value, Indicator indicator) {
        List<Sum> parts = new ArrayList<>(List.of(value));
        value.terms().forEach((node, weight) -> {
            Sum settled = valueWhenOn(node, indicator);
            if (settled != null) {
                parts.add(settled.minus(node.sum()).times(weight));
            }
        });
        return Sum.total(parts);
    }

    private static @Nullable Sum valueWhenOn(Node node, Indicator indicator) {
        if (node instanceof Indicator other && other.breakpoints().equals(indicator.breakpoints())) {
            return Sum.ONE;
        } else if (node instanceof Hinge hinge && hinge.breakpoints().equals(indicator.breakpoints())) {
            return hinge.breakpoints().axis().plus(-hinge.kink());
        }
        return null;
    }

    private static Sum ofIndicator(Indicator indicator, Sum value, Network network) {
        Breakpoints breakpoints = indicator.breakpoints();
        if (value.isConstant()) {
            return indicator.sum().times(value.constant());
        } else if (!value.axisKey().equals(breakpoints.axis().axisKey())) {
            return network.gate(indicator, value, value);
        }
        Indicator.Edge edge = indicator.edge();
        double zero = value.axisAt(0);
        double kink = Math.max(edge.lastOff(), Math.min(edge.firstOn(), zero));
        if (Math.abs(kink - zero) <= MEETS * Math.abs(kink)) {
            // IF(x > 100, x - 100, 0) is MAX(0, x - 100) in disguise.
            return breakpoints.above(kink).times(value.scale());
        }
        Interval whenOn = new Interval(edge.firstOn(), Double.POSITIVE_INFINITY);
        Interval whenOff = new Interval(Double.NEGATIVE_INFINITY, edge.lastOff());
        return network.gate(indicator, along(value, breakpoints, whenOn), along(value, breakpoints, whenOff));
    }

    private static Sum along(Sum value, Breakpoints breakpoints, Interval stretch) {
        Interval ofAxis = breakpoints.axis().range().within(stretch);
        return value.within(ofAxis.times(value.scale()).plus(Interval.of(value.constant())));
    }
}

package leeway.piecewise.rule;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import leeway.piecewise.node.Greatest;
import leeway.piecewise.node.Interval;
import leeway.piecewise.node.Network;
import leeway.piecewise.node.Sum;

/** The rules for MAX, MIN and ABS. */
final class Extremes {
    private Extremes() {}

    static Sum greatest(List<Sum> all, Network network) {
        List<Sum> candidates = contenders(all);
        Interval range = Greatest.rangeOf(candidates);
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        boolean isBentLine = candidates.size() == 2 && candidates.stream().allMatch(Sum::isLinear);
        if (isBentLine && !Greatest.areTruths(candidates, range.low())) {
            return bentLine(candidates.get(0), candidates.get(1), network).within(range);
        }
        return network.once(Greatest.class, candidates, tag -> new Greatest(tag, candidates));
    }

    static Sum least(List<Sum> all, Network network) {
        return greatest(all.stream().map(one -> one.times(-1)).toList(), network)
                .times(-1);
    }

    static Sum absolute(Sum value, Network network) {
        return greatest(List.of(value, value.times(-1)), network).within(Interval.NOT_NEGATIVE);
    }

    /** Without those that can never exceed the one with the highest floor. */
    private static List<Sum> contenders(List<Sum> all) {
        Sum safest = Collections.max(
                all, Comparator.comparingDouble(one -> one.range().low()));
        Set<Sum> contenders = new LinkedHashSet<>(List.of(safest));
        for (Sum one : all) {
            if (one.range().high() > safest.range().low()) {
                contenders.add(one);
            }
        }
        return List.copyOf(contenders);
    }

    /** The line that is the greater at the low end of their difference's axis, plus a hinge where they cross. */
    private static Sum bentLine(Sum one, Sum other, Network network) {
        Sum lead = one.minus(other);
        if (lead.isConstant()) {
            return lead.constant() > 0 ? one : other;
        }
        Sum hinge = network.breakpointsOf(lead).above(lead.axisAt(0));
        Sum first = lead.scale() > 0 ? other : one;
        return first.plus(hinge.times(Math.abs(lead.scale())));
    }
}

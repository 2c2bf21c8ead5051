package leeway.piecewise.node;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import leeway.graph.Origin;
import leeway.runtime.Budget;

/** Makes the nodes of one rewriting, and makes each only once. */
public final class Network {
    private final Map<AxisKey, Interval> rowRanges;
    private final Map<AxisKey, Breakpoints> breakpointsByAxis = new HashMap<>();
    private final Map<Recipe, Node> made = new HashMap<>();
    private final Budget budget;
    private int nextNumber;
    private Origin origin = Origin.NONE;

    private record Recipe(Class<? extends Node> kind, List<Sum> arguments) {}

    /** {@code rowRanges} are those that whole rows give to their axes. */
    public Network(Map<AxisKey, Interval> rowRanges, Budget budget) {
        this.budget = budget;
        this.rowRanges = rowRanges;
    }

    /** Says which formula the next nodes serve. Every step passes through here, so this is where the clock is read. */
    public void serve(Origin formula) {
        budget.check();
        origin = formula;
    }

    Origin origin() {
        return origin;
    }

    public Node.Tag tag() {
        return new Node.Tag(nextNumber++, origin);
    }

    /** With the range that a row of the same terms gives it. So a total that is held under 100 needs no Maximum. */
    public Sum limited(Sum sum) {
        Interval ofAxis = sum.terms().size() < 2 || rowRanges.isEmpty() ? null : rowRanges.get(sum.axisKey());
        return ofAxis == null ? sum : sum.within(ofAxis.times(sum.scale()).plus(Interval.of(sum.constant())));
    }

    public Breakpoints breakpointsOf(Sum sum) {
        Sum axis = limited(sum).axis();
        Breakpoints breakpoints =
                breakpointsByAxis.computeIfAbsent(sum.axisKey(), unused -> new Breakpoints(this, axis));
        breakpoints.narrow(axis.range());
        return breakpoints;
    }

    public Sum gate(Node binary, Sum whenOn, Sum whenOff) {
        return once(
                Gate.class,
                List.of(binary.sum(), whenOn),
                tag -> new Gate(tag, binary, limited(whenOn), limited(whenOff)));
    }

    public Sum once(Class<? extends Node> kind, List<Sum> arguments, Function<Node.Tag, Node> maker) {
        return made.computeIfAbsent(new Recipe(kind, arguments), unused -> maker.apply(tag()))
                .sum();
    }

    /** A value that cannot be rewritten. */
    public Sum unknown(Obstacle.Reason reason) {
        return new Unknown(tag(), Interval.ALL, Decimals.NO_GRID, reason).sum();
    }

    /** 1 where there is an error, which cannot be rewritten either. */
    public Sum unknownError(Obstacle.Reason reason) {
        return new Unknown(tag(), Interval.UNIT, 1, reason).sum();
    }
}

package leeway.piecewise.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import leeway.graph.Origin;
import leeway.model.Side;
import org.jspecify.annotations.Nullable;

/** Collects the limits that the programme's own columns would need for every big M to exist. */
final class MissingLimits {
    private final Set<Obstacle.MissingLimit> missing = new LinkedHashSet<>();
    private final Set<End> seen = new HashSet<>();
    private @Nullable Origin firstInNeed;

    private record End(Node node, Side side) {}

    /** Traces one end of a sum, which has no limit, back to the columns that leave it open. */
    void note(Sum sum, Side side, Origin origin) {
        // Nodes are written from the last to the first, so the latest origin is the earliest formula.
        firstInNeed = origin;
        Deque<End> waiting = new ArrayDeque<>();
        addOpenEnds(sum, side, waiting);
        while (!waiting.isEmpty()) {
            End end = waiting.poll();
            Node node = end.node();
            if (node instanceof Leaf) {
                missing.add(new Obstacle.MissingLimit(node.number(), end.side()));
            }
            boolean risesWithArguments = node instanceof Greatest || node instanceof Floor || node instanceof Gate;
            for (Sum argument : node.arguments()) {
                addOpenEnds(argument, end.side(), waiting);
                if (!risesWithArguments) {
                    addOpenEnds(argument, opposite(end.side()), waiting);
                }
            }
        }
    }

    private void addOpenEnds(Sum sum, Side side, Deque<End> waiting) {
        if (!isOpen(sum.range(), side)) {
            return;
        }
        sum.terms().forEach((node, weight) -> {
            End end = new End(node, weight > 0 ? side : opposite(side));
            if (isOpen(node.range(), end.side()) && seen.add(end)) {
                waiting.add(end);
            }
        });
    }

    static boolean isOpen(Interval range, Side side) {
        return Math.abs(side == Side.UPPER ? range.high() : range.low()) > Interval.LARGEST;
    }

    private static Side opposite(Side side) {
        return side == Side.UPPER ? Side.LOWER : Side.UPPER;
    }

    void throwIfAny() {
        if (firstInNeed != null) {
            List<Obstacle.MissingLimit> inOrder = new ArrayList<>(missing);
            inOrder.sort(Comparator.comparingInt(Obstacle.MissingLimit::column));
            throw new Obstacle(Obstacle.Reason.NO_LIMIT, firstInNeed, inOrder);
        }
    }
}

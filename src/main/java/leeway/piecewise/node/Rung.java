package leeway.piecewise.node;

import java.util.Comparator;
import java.util.List;

/** A binary that is 1 when an axis is past an edge. Its {@link Ladder} writes its rows. */
public final class Rung extends Node {
    /**
     * Where it switches. On a grid, the axis takes no value between the two ends. Otherwise they are one point.
     *
     * @param strict whether the rung is still 0 at that point
     */
    public record Edge(double lastOff, double firstOn, boolean strict) {
        public static final Comparator<Edge> RISING =
                Comparator.comparingDouble(Edge::firstOn).thenComparing(Edge::strict);

        boolean isPoint() {
            return lastOff == firstOn;
        }
    }

    private final Ladder ladder;
    private final Edge edge;

    Rung(Tag tag, Ladder ladder, Edge edge) {
        super(tag, Interval.UNIT, 1);
        this.ladder = ladder;
        this.edge = edge;
    }

    public Ladder ladder() {
        return ladder;
    }

    public Edge edge() {
        return edge;
    }

    @Override
    void write(RowWriter rows, Push push) {
        ladder.use(this, push);
        rows.schedule(ladder);
    }

    @Override
    List<Sum> arguments() {
        return List.of();
    }
}

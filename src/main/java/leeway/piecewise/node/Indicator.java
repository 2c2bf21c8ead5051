package leeway.piecewise.node;

import java.util.Comparator;
import java.util.List;

/** A binary that is 1 when an axis is past an edge. The {@link Breakpoints} of that axis write its rows. */
public final class Indicator extends Node {
    /**
     * Where it switches. On a grid, the axis takes no value between the two ends. Otherwise they are one point.
     *
     * @param strict whether the indicator is still 0 at that point
     */
    public record Edge(double lastOff, double firstOn, boolean strict) {
        public static final Comparator<Edge> RISING =
                Comparator.comparingDouble(Edge::firstOn).thenComparing(Edge::strict);

        boolean isPoint() {
            return lastOff == firstOn;
        }
    }

    private final Breakpoints breakpoints;
    private final Edge edge;

    Indicator(Tag tag, Breakpoints breakpoints, Edge edge) {
        super(tag, Interval.UNIT, 1);
        this.breakpoints = breakpoints;
        this.edge = edge;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public Edge edge() {
        return edge;
    }

    @Override
    void write(RowWriter rows, Push push) {
        breakpoints.use(this, push);
        rows.schedule(breakpoints);
    }

    @Override
    List<Sum> arguments() {
        return List.of();
    }
}

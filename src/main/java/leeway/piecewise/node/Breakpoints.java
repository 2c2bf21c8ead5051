package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All the edges that formulas test along one axis, each with its {@link Indicator}. Formulas share the indicators, so two cells
 * that test the same edge cannot disagree about it. This is the incremental formulation of Markowitz and Manne (1957).
 *
 * <p>A linear row cannot say "strictly". So on fractions an axis that sits exactly on an edge may count as on either side.
 * That gives a true bound, and the plan must then pass the real formulas.
 */
public final class Breakpoints extends Node {
    private final Network network;
    private final double step;
    private final Map<Indicator.Edge, Indicator> indicators = new HashMap<>();
    private final Map<Double, Hinge> hinges = new HashMap<>();
    private final SortedMap<Indicator, Push> used =
            new TreeMap<>(Comparator.comparing(Indicator::edge, Indicator.Edge.RISING));
    private Sum axis;

    Breakpoints(Network network, Sum axis) {
        super(network.tag(), Interval.ALL, Decimals.NO_GRID);
        this.network = network;
        this.axis = axis;
        step = axis.step();
    }

    public Sum axis() {
        return axis;
    }

    void narrow(Interval known) {
        axis = axis.within(known);
    }

    /** 1 if the axis is above a point, or at it unless {@code strict}. It is a constant or a single binary. */
    public Sum isPast(double point, boolean strict) {
        Indicator.Edge edge = edgeAt(point, strict);
        if (!canBeOn(edge)) {
            return Sum.ZERO;
        } else if (!canBeOff(edge)) {
            return Sum.ONE;
        } else if (axis.terms().size() == 1 && axis.terms().firstKey() instanceof Leaf leaf && leaf.isBinary()) {
            return leaf.sum();
        }
        return indicators
                .computeIfAbsent(edge, unused -> new Indicator(network.tag(), this, edge))
                .sum();
    }

    private Indicator.Edge edgeAt(double point, boolean strict) {
        if (Double.isNaN(step)) {
            return new Indicator.Edge(point, point, strict);
        }
        double steps = strict ? Decimals.floor(point / step) + 1 : Decimals.ceiling(point / step);
        return new Indicator.Edge(Decimals.tidy((steps - 1) * step) + 0.0, Decimals.tidy(steps * step) + 0.0, false);
    }

    private boolean canBeOn(Indicator.Edge edge) {
        return reaches(axis.range().high(), edge.firstOn(), edge.strict());
    }

    /** A point that belongs to the side that is on must be strictly passed to be off. */
    private boolean canBeOff(Indicator.Edge edge) {
        return reaches(-axis.range().low(), -edge.lastOff(), edge.isPoint() && !edge.strict());
    }

    /** In doubt it says yes, because an indicator too many loses no plan. */
    private static boolean reaches(double furthest, double point, boolean strictly) {
        if (strictly) {
            return furthest > point && !Decimals.same(furthest, point);
        }
        return furthest >= point - Decimals.LEFT_BY_CANCELLING * Math.abs(point);
    }

    /** How far the axis lies above a kink, or 0. */
    public Sum above(double kink) {
        if (axis.range().high() <= kink) {
            return Sum.ZERO;
        } else if (axis.range().low() >= kink) {
            return axis.plus(-kink);
        }
        return hinges.computeIfAbsent(kink, unused -> new Hinge(network.tag(), this, kink))
                .sum();
    }

    void use(Indicator indicator, Push push) {
        used.put(indicator, push);
    }

    @Override
    void write(RowWriter rows, Push unused) {
        List<Indicator> rising = List.copyOf(used.keySet());
        for (int k = 1; k < rising.size(); k++) {
            rows.atLeast(rising.get(k - 1).sum(), rising.get(k).sum());
        }
        List<Indicator> pushedUp = new ArrayList<>();
        List<Indicator> pushedDown = new ArrayList<>();
        used.forEach((indicator, push) -> {
            if (push.isUp()) {
                pushedUp.add(indicator);
            }
            if (push.isDown()) {
                pushedDown.add(0, indicator);
            }
        });
        if (!pushedUp.isEmpty()) {
            writeLowerRow(rows, pushedUp);
        }
        if (!pushedDown.isEmpty()) {
            writeUpperRow(rows, pushedDown);
        }
    }

    /** The axis has reached the highest indicator that is on. */
    private void writeLowerRow(RowWriter rows, List<Indicator> rising) {
        Stairs least = new Stairs(rows.lowest(axis));
        Stairs strict = new Stairs(0);
        Stairs closed = new Stairs(0);
        for (Indicator indicator : rising) {
            Indicator.Edge edge = indicator.edge();
            least.add(indicator.sum(), edge.firstOn());
            strict.add(indicator.sum(), edge.strict() ? sizeOf(edge) : 0);
            closed.add(indicator.sum(), edge.strict() ? 0 : sizeOf(edge));
        }
        rows.atLeast(axis, least.sum(), new Margins.Room(strict.sum(), closed.sum()));
    }

    /** The axis has not passed the lowest indicator that is off. */
    private void writeUpperRow(RowWriter rows, List<Indicator> falling) {
        Stairs most = new Stairs(rows.highest(axis));
        Stairs strict = new Stairs(0);
        Stairs closed = new Stairs(0);
        for (Indicator indicator : falling) {
            Indicator.Edge edge = indicator.edge();
            Sum off = Sum.ONE.minus(indicator.sum());
            most.add(off, edge.lastOff());
            strict.add(off, edge.strict() ? 0 : sizeOf(edge));
            closed.add(off, edge.strict() ? sizeOf(edge) : 0);
        }
        rows.atLeast(most.sum(), axis, new Margins.Room(strict.sum(), closed.sum()));
    }

    /** What a margin at this edge is a share of. An edge on a grid needs none. */
    private static double sizeOf(Indicator.Edge edge) {
        return edge.isPoint() ? Math.max(1, Math.abs(edge.firstOn())) : 0;
    }

    @Override
    List<Sum> arguments() {
        return List.of(axis);
    }

    /** Builds a sum that takes the value of the last of some ordered binaries that is 1. */
    private static final class Stairs {
        private final List<Sum> rises = new ArrayList<>();
        private double height;

        Stairs(double ground) {
            height = ground;
            rises.add(Sum.of(ground));
        }

        void add(Sum binary, double value) {
            rises.add(binary.times(Decimals.sum(value, -height)));
            height = value;
        }

        Sum sum() {
            return Sum.total(rises);
        }
    }
}

package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All the edges that formulas test along one axis, each with its {@link Rung}. Formulas share the rungs, so two cells
 * that test the same edge cannot disagree about it. This is the incremental formulation of Markowitz and Manne (1957).
 *
 * <p>A linear row cannot say "strictly". So on fractions an axis that sits exactly on an edge may count as on either side.
 * That gives a true bound, and the plan must then pass the real formulas.
 */
public final class Ladder extends Node {
    private final Network network;
    private final double step;
    private final Map<Rung.Edge, Rung> rungs = new HashMap<>();
    private final Map<Double, Hinge> hinges = new HashMap<>();
    private final SortedMap<Rung, Push> used = new TreeMap<>(Comparator.comparing(Rung::edge, Rung.Edge.RISING));
    private Sum axis;

    Ladder(Network network, Sum axis) {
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
        Rung.Edge edge = edgeAt(point, strict);
        if (!canBeOn(edge)) {
            return Sum.ZERO;
        } else if (!canBeOff(edge)) {
            return Sum.ONE;
        } else if (axis.terms().size() == 1 && axis.terms().firstKey() instanceof Leaf leaf && leaf.isBinary()) {
            return leaf.sum();
        }
        return rungs.computeIfAbsent(edge, unused -> new Rung(network.tag(), this, edge))
                .sum();
    }

    private Rung.Edge edgeAt(double point, boolean strict) {
        if (Double.isNaN(step)) {
            return new Rung.Edge(point, point, strict);
        }
        double steps = strict ? Decimals.floor(point / step) + 1 : Decimals.ceiling(point / step);
        return new Rung.Edge(Decimals.tidy((steps - 1) * step) + 0.0, Decimals.tidy(steps * step) + 0.0, false);
    }

    private boolean canBeOn(Rung.Edge edge) {
        return reaches(axis.range().high(), edge.firstOn(), edge.strict());
    }

    /** A point that belongs to the side that is on must be strictly passed to be off. */
    private boolean canBeOff(Rung.Edge edge) {
        return reaches(-axis.range().low(), -edge.lastOff(), edge.isPoint() && !edge.strict());
    }

    /** In doubt it says yes, because a rung too many loses no plan. */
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

    void use(Rung rung, Push push) {
        used.put(rung, push);
    }

    @Override
    void write(RowWriter rows, Push unused) {
        List<Rung> rising = List.copyOf(used.keySet());
        for (int k = 1; k < rising.size(); k++) {
            rows.atLeast(rising.get(k - 1).sum(), rising.get(k).sum());
        }
        List<Rung> pushedUp = new ArrayList<>();
        List<Rung> pushedDown = new ArrayList<>();
        used.forEach((rung, push) -> {
            if (push.isUp()) {
                pushedUp.add(rung);
            }
            if (push.isDown()) {
                pushedDown.add(0, rung);
            }
        });
        if (!pushedUp.isEmpty()) {
            writeLowerRow(rows, pushedUp);
        }
        if (!pushedDown.isEmpty()) {
            writeUpperRow(rows, pushedDown);
        }
    }

    /** The axis has reached the highest rung that is on. */
    private void writeLowerRow(RowWriter rows, List<Rung> rising) {
        Stairs least = new Stairs(rows.lowest(axis));
        Stairs strict = new Stairs(0);
        Stairs closed = new Stairs(0);
        for (Rung rung : rising) {
            Rung.Edge edge = rung.edge();
            least.add(rung.sum(), edge.firstOn());
            strict.add(rung.sum(), edge.strict() ? sizeOf(edge) : 0);
            closed.add(rung.sum(), edge.strict() ? 0 : sizeOf(edge));
        }
        rows.atLeast(axis, least.sum(), new Margins.Room(strict.sum(), closed.sum()));
    }

    /** The axis has not passed the lowest rung that is off. */
    private void writeUpperRow(RowWriter rows, List<Rung> falling) {
        Stairs most = new Stairs(rows.highest(axis));
        Stairs strict = new Stairs(0);
        Stairs closed = new Stairs(0);
        for (Rung rung : falling) {
            Rung.Edge edge = rung.edge();
            Sum off = Sum.ONE.minus(rung.sum());
            most.add(off, edge.lastOff());
            strict.add(off, edge.strict() ? 0 : sizeOf(edge));
            closed.add(off, edge.strict() ? sizeOf(edge) : 0);
        }
        rows.atLeast(most.sum(), axis, new Margins.Room(strict.sum(), closed.sum()));
    }

    /** What a margin at this edge is a share of. An edge on a grid needs none. */
    private static double sizeOf(Rung.Edge edge) {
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

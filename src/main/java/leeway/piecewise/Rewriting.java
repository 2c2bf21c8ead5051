package leeway.piecewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Origin;
import leeway.piecewise.node.Cone;
import leeway.piecewise.node.Decimals;
import leeway.piecewise.node.Margins;
import leeway.piecewise.node.Node;
import leeway.piecewise.node.RowWriter;
import leeway.piecewise.node.Sum;
import leeway.runtime.Budget;

/**
 * A programme with formulas, as one without. The original's columns and rows come first, in their own order.
 *
 * <p>Every point of the original is a point of this one, at the same cost, so a bound on this one is a true bound. The
 * reverse can fail exactly on the edge of a step, and inside a {@link Cone}. So each point must be rechecked.
 */
public final class Rewriting {
    private final Programme original;
    private final RowWriter writer;
    private final Cost cost;
    private final Set<Integer> ratioRows;
    private final boolean narrowed;
    private final Programme programme;

    Rewriting(Programme original, RowWriter writer, Sum cost, Set<Integer> ratioRows, boolean narrowed) {
        this.original = withTangentRowsFreed(original, ratioRows);
        this.writer = writer;
        this.ratioRows = ratioRows;
        this.narrowed = narrowed;
        double[] weights = new double[writer.nodes().size()];
        cost.terms().forEach((node, weight) -> weights[writer.positionOf(node)] = weight);
        this.cost = Cost.linear(weights);
        programme = with(Margins.NONE);
    }

    /** Throws an {@link Obstacle} if there is none, and {@link leeway.runtime.OutOfTime} if it takes too long. */
    public static Rewriting of(Programme programme, Budget budget) {
        return new Rewriter(programme, null, budget).rewrite();
    }

    /** The same, but a row with a ratio and auxiliary columns is exact only where those are as in {@code around}. */
    public static Rewriting withTangents(Programme programme, double[] around, Budget budget) {
        return new Rewriter(programme, around, budget).rewrite();
    }

    public Programme programme() {
        return programme;
    }

    /** The programme whose points keep clear of the edges. */
    public Programme with(Margins margins) {
        List<Constraint> constraints = new ArrayList<>();
        for (RowWriter.Row row : writer.rows()) {
            Sum room = row.room().at(margins);
            Sum sum = row.sum();
            if (!room.equals(Sum.ZERO)) {
                sum = Double.isFinite(row.range().low()) ? sum.minus(room) : sum.plus(room);
            }
            constraints.add(new Constraint(
                    sum.terms().keySet().stream().mapToInt(writer::positionOf).toArray(),
                    sum.terms().values().stream().mapToDouble(weight -> weight).toArray(),
                    null,
                    Decimals.sum(row.range().low(), -sum.constant()),
                    Decimals.sum(row.range().high(), -sum.constant())));
        }
        return new Programme(writer.columns(), List.copyOf(constraints), cost, List.of());
    }

    /**
     * Asks how far a plan can stay from all strict edges, with the whole numbers of a point. That margin is a last, added
     * column, and the cost is minus it. The whole numbers are not fixed yet.
     */
    public Programme clearance(double[] point) {
        int margin = programme.width();
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < programme.height(); i++) {
            Sum room = writer.rows().get(i).room().strict();
            double size = room.constant();
            for (Map.Entry<Node, Double> term : room.terms().entrySet()) {
                size += term.getValue() * Math.rint(point[writer.positionOf(term.getKey())]);
            }
            rows.add(programme.constraints().get(i).plus(margin, -size));
        }
        List<Column> columns = new ArrayList<>(programme.columns());
        columns.add(new Column(0, 1, false, false));
        double[] costs = new double[columns.size()];
        costs[margin] = -1;
        return new Programme(columns, rows, Cost.linear(costs), List.of());
    }

    /** The columns that a row reads, or that say whether its edge is strict. */
    public IntStream columnsBehind(int row) {
        IntStream ofRoom =
                writer.rows().get(row).room().strict().terms().keySet().stream().mapToInt(writer::positionOf);
        return IntStream.concat(Arrays.stream(programme.constraints().get(row).columns()), ofRoom);
    }

    /** What a point is rechecked against: the original, but a row that was replaced by a tangent need only have a value. */
    public Programme original() {
        return original;
    }

    private static Programme withTangentRowsFreed(Programme original, Set<Integer> ratioRows) {
        List<Constraint> rows = new ArrayList<>(original.constraints());
        for (int i : ratioRows) {
            if (Arrays.stream(rows.get(i).columns())
                    .anyMatch(j -> original.columns().get(j).auxiliary())) {
                rows.set(i, rows.get(i).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
        }
        return original.withConstraints(rows);
    }

    /** A number of which every value of one of the original's rows is a multiple; 0 if none is known. */
    public double stepOf(int row) {
        double grid = writer.rows().get(row).sum().grid();
        return Double.isNaN(grid) || ratioRows.contains(row) ? 0 : grid;
    }

    public List<Cone> cones() {
        return writer.cones();
    }

    boolean addsWholeNumbers() {
        return programme.columns().stream()
                .skip(original.width())
                .anyMatch(column -> column.whole() && !column.isFixed());
    }

    public boolean hasRatios() {
        return !ratioRows.isEmpty();
    }

    /** Whether it rests on limits that follow from the rows. It is then true only while all the rows stay as they are. */
    public boolean restsOnRows() {
        return narrowed;
    }

    /** Whether a point may sit on an edge at which the real formula takes the other side. */
    public boolean hasStrictEdges() {
        return writer.rows().stream().anyMatch(row -> !row.room().strict().equals(Sum.ZERO));
    }

    /** The formula that each column serves. */
    public List<Origin> columnOrigins() {
        return writer.nodes().stream().map(Node::origin).toList();
    }

    public List<Origin> rowOrigins() {
        return writer.rows().stream().map(RowWriter.Row::origin).toList();
    }
}

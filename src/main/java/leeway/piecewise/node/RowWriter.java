package leeway.piecewise.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import leeway.crisp.Column;
import leeway.graph.Origin;
import leeway.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rewritten programme. Each row pushes the nodes that it holds one way or the other. Nodes are written from the
 * last to the first, so each knows all its pushes before it writes its own rows.
 */
public final class RowWriter {
    /** A row, what it serves, and what it would need to spare under {@link Margins}. */
    public record Row(Sum sum, Interval range, Margins.Room room, Origin origin) {}

    /** The least that the largest weight of a quadratic's roots is scaled to. The variables are often shares of 1. */
    private static final double ROOT_WEIGHT = 10;

    private final Network network;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Node, Integer> positions = new LinkedHashMap<>();
    private final Map<Node, Push> written = new HashMap<>();
    private final NavigableMap<Node, Push> waiting = new TreeMap<>();
    private final Map<Sum, Sum> quadratics = new HashMap<>();
    private final List<Runnable> rowsOfSquares = new ArrayList<>();
    private final List<Cone> cones = new ArrayList<>();
    private final MissingLimits missingLimits = new MissingLimits();

    /** {@code columns} are the programme's own, which come first. */
    public RowWriter(Network network, List<Leaf> columns) {
        this.network = network;
        columns.forEach(this::positionOf);
    }

    public void atLeast(Sum larger, Sum smaller) {
        atLeast(larger, smaller, Margins.Room.NONE);
    }

    public void atLeast(Sum larger, Sum smaller, Margins.Room room) {
        keep(larger.minus(smaller), Interval.NOT_NEGATIVE, room);
    }

    void equal(Sum one, Sum other) {
        keep(one.minus(other), Interval.of(0), Margins.Room.NONE);
    }

    /** Adds exactly one row, so that the programme's own rows keep their positions. */
    public void keep(Sum sum, Interval range, Margins.Room room) {
        Push push = Push.BOTH;
        if (range.low() == Double.NEGATIVE_INFINITY) {
            push = Push.DOWN;
        } else if (range.high() == Double.POSITIVE_INFINITY) {
            push = Push.UP;
        }
        rows.add(new Row(pushed(sum, push), range, room, network.origin()));
    }

    /** Notes the push on each node of a sum, and gives the sum with squares in place of its convex products. */
    public Sum pushed(Sum sum, Push push) {
        Sum linear = switch (push) {
            case DOWN -> withSquares(sum);
            case UP -> withSquares(sum.times(-1)).times(-1);
            case BOTH -> sum;
        };
        linear.terms().forEach((node, weight) -> {
            positionOf(node);
            if (!written.containsKey(node)) {
                waiting.merge(node, push.through(weight), Push::and);
            }
        });
        return linear;
    }

    private Sum withSquares(Sum pushedDown) {
        // A product that is being written must stay in its own rows.
        Sum all = pushedDown.only(node -> node instanceof Product && !written.containsKey(node));
        Sum ofFractions = all.only(node -> !((Product) node).hasSmallWholeFactor());
        for (Sum products : List.of(all, ofFractions)) {
            Sum asSquares = products.isConstant() ? null : asSquares(products);
            if (asSquares != null) {
                return pushedDown.minus(products).plus(asSquares);
            }
        }
        return pushedDown;
    }

    /** Null if the products are not convex. */
    private @Nullable Sum asSquares(Sum products) {
        return quadratics.computeIfAbsent(
                products,
                unused -> Squares.of(products)
                        .map(found -> squares(found.roots(), null).plus(found.remainder()))
                        .orElse(null));
    }

    /** The total of new columns that a {@link Cone} keeps above the squares of some roots. */
    Sum squares(List<Sum> roots, @Nullable Node divisor) {
        int[] squareColumns = new int[roots.size()];
        int[] rootColumns = new int[roots.size()];
        List<Sum> squares = new ArrayList<>();
        double unit = divisor == null ? unitOf(roots) : 1;
        for (int k = 0; k < roots.size(); k++) {
            Leaf square = helper(0, Double.POSITIVE_INFINITY, false);
            Sum root = roots.get(k).times(1 / unit);
            Leaf copy =
                    helper(root.range().hasOneSign() ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
            rowsOfSquares.add(() -> tie(copy, root));
            squareColumns[k] = positionOf(square);
            rootColumns[k] = positionOf(copy);
            squares.add(square.sum());
        }
        cones.add(new Cone(squareColumns, rootColumns, divisor == null ? Cone.NO_DIVISOR : positionOf(divisor)));
        return Sum.total(squares).times(unit * unit);
    }

    /** Squares of small numbers would be lost in a solver's tolerance, so such roots are measured in a smaller unit. */
    private static double unitOf(List<Sum> roots) {
        double largestWeight = roots.stream()
                .flatMap(root -> root.terms().values().stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(1);
        return Math.min(1, largestWeight / ROOT_WEIGHT);
    }

    /** A root of one sign is pushed only towards 0, so the square of a shortfall needs no binary. */
    private void tie(Leaf copy, Sum root) {
        if (root.range().hasOneSign()) {
            atLeast(copy.sum(), root.range().low() >= 0 ? root : root.times(-1));
        } else {
            equal(copy.sum(), root);
        }
    }

    Leaf binary() {
        return helper(0, 1, true);
    }

    public Leaf helper(double low, double high, boolean whole) {
        return new Leaf(tag(), new Column(low, high, whole, false));
    }

    Node.Tag tag() {
        return network.tag();
    }

    double highest(Sum sum) {
        return end(sum, Side.UPPER);
    }

    double lowest(Sum sum) {
        return end(sum, Side.LOWER);
    }

    /** Without a limit, writing goes on with a stand-in, so that all the missing limits can be told at once. */
    private double end(Sum sum, Side side) {
        Interval range = network.limited(sum).range();
        if (MissingLimits.isOpen(range, side)) {
            missingLimits.note(sum, side, network.origin());
            return side.sign() * Interval.LARGEST;
        }
        return side == Side.UPPER ? range.high() : range.low();
    }

    /** For a node that has rows but no column. */
    void schedule(Node node) {
        waiting.put(node, Push.BOTH);
    }

    /** Writes every node that the rows so far depend on. Throws an {@link Obstacle} if one cannot be written. */
    public void finish() {
        while (!waiting.isEmpty() || !rowsOfSquares.isEmpty()) {
            if (!rowsOfSquares.isEmpty()) {
                rowsOfSquares.remove(rowsOfSquares.size() - 1).run();
                continue;
            }
            Map.Entry<Node, Push> last = waiting.pollLastEntry();
            written.put(last.getKey(), last.getValue());
            network.serve(last.getKey().origin());
            last.getKey().write(this, last.getValue());
        }
        missingLimits.throwIfAny();
    }

    public int positionOf(Node node) {
        return positions.computeIfAbsent(node, unused -> positions.size());
    }

    /** In the order of their columns. */
    public List<Node> nodes() {
        return List.copyOf(positions.keySet());
    }

    public List<Column> columns() {
        return nodes().stream()
                .map(node -> node.column(written.getOrDefault(node, Push.BOTH)))
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Cone> cones() {
        return cones;
    }
}

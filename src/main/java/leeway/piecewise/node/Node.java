package leeway.piecewise.node;

import java.util.List;
import leeway.crisp.Column;
import leeway.graph.Origin;

/** A quantity that gets a column of the rewritten programme. Nodes are numbered so that each follows those that it reads. */
public abstract class Node implements Comparable<Node> {
    /** Its place in that order, and the formula that it serves. */
    public record Tag(int number, Origin origin) {}

    private final Tag tag;
    private final Interval range;
    private final double grid;

    /** Each of its values is a multiple of {@code grid}, unless that is {@link Decimals#NO_GRID}. */
    Node(Tag tag, Interval range, double grid) {
        this.tag = tag;
        this.range = range;
        this.grid = grid;
    }

    /** Writes the rows that keep its column from passing its true value in the direction of the push. */
    abstract void write(RowWriter rows, Push push);

    /** The sums that its value depends on. */
    abstract List<Sum> arguments();

    Column column(Push push) {
        if (!isWhole()) {
            return new Column(range.low(), range.high(), false, false);
        }
        double low = Decimals.ceiling(range.low());
        return new Column(low, Math.max(low, Decimals.floor(range.high())), true, false);
    }

    /** Saying so costs a solver little, and lets the rows that hold it be rounded. */
    final boolean isWhole() {
        return grid >= 1 && grid == Math.rint(grid);
    }

    public final Sum sum() {
        return Sum.of(this);
    }

    public final int number() {
        return tag.number();
    }

    public final Origin origin() {
        return tag.origin();
    }

    final Interval range() {
        return range;
    }

    final double grid() {
        return grid;
    }

    @Override
    public final int compareTo(Node other) {
        return Integer.compare(number(), other.number());
    }
}

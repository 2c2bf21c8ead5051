package leeway.anneal.invariant;

import java.util.Arrays;
import java.util.Objects;

/** The values of a graph at one point. It works out only what a change reaches, and can go back to the point last kept. */
public final class Propagator {
    /** Hears of each row that changes, as soon as it does. */
    public interface RowWatcher {
        /** Returns whether the move is worth working out any further. */
        boolean rowChanged(int row, double before, double after);

        /** The same, when the cost has changed. */
        boolean costChanged(double cost);
    }

    private final InvariantGraph graph;
    private final Fanout fanout;
    private final double[] values;
    private final double[] kept;

    /** The nodes to work out again, as a bit set, and which of its words have any. */
    private final long[] dirty;

    private final long[] dirtyWords;

    /** The values that may differ from those kept. */
    private final IntStack changed = new IntStack();

    private long work;

    /** The columns must allow the point. */
    public Propagator(InvariantGraph graph, double[] point) {
        this.graph = graph;
        fanout = graph.fanout;
        values = new double[graph.valueCount];
        System.arraycopy(point, 0, values, 0, graph.width);
        for (int position = 0; position < graph.nodes.length; position++) {
            Invariant node = graph.nodes[position];
            if (node instanceof RunningSum sum) {
                sum.spoil(values);
            }
            if (node != null) {
                values[position] = node.valueIn(values);
            }
        }
        kept = values.clone();
        dirty = new long[graph.nodes.length / Long.SIZE + 1];
        dirtyWords = new long[dirty.length / Long.SIZE + 1];
    }

    public double column(int column) {
        return values[graph.columnNodes[column]];
    }

    public double keptColumn(int column) {
        return kept[graph.columnNodes[column]];
    }

    public double[] point() {
        double[] point = new double[graph.width];
        Arrays.setAll(point, j -> column(j) + 0.0);
        return point;
    }

    /** Without the row's auxiliary. */
    public double row(int row) {
        return values[graph.rowNodes[row]];
    }

    public double keptRow(int row) {
        return kept[graph.rowNodes[row]];
    }

    public double cost() {
        return values[graph.costNode];
    }

    /** A count of what has been worked out so far, which stands in for time. */
    public long work() {
        return work;
    }

    /** Adding zero turns -0.0 into 0.0. */
    double[] nodeValues() {
        return Arrays.stream(values, 0, graph.nodes.length)
                .map(value -> value + 0.0)
                .toArray();
    }

    /** The column must allow the value, and be no auxiliary. */
    public void set(int column, double value) {
        double before = values[column];
        double offset = fanout.sourceOffsets[column];
        if (!Double.isNaN(offset)) {
            wakeReaders((int) (offset + before));
            wakeReaders((int) (offset + value));
        }
        change(column, before, value);
        work++;
    }

    private void change(int node, double before, double after) {
        changed.push(node);
        values[node] = after;
        wakeReaders(node);
        int end = fanout.firstFeed[node + 1];
        for (int feed = fanout.firstFeed[node]; feed < end; feed++) {
            RunningSum sum = fanout.fedSums[feed];
            int fed = fanout.fedNodes[feed];
            if ((dirty[fed >>> 6] & (1L << fed)) == 0) {
                changed.push(sum.parts);
                changed.push(sum.parts + 1);
                wake(fed >>> 6, 1L << fed);
            }
            sum.replace(values, fanout.feedWeights[feed] * before, fanout.feedWeights[feed] * after);
            work++;
        }
    }

    private void wakeReaders(int source) {
        int end = fanout.firstMark[source + 1];
        for (int mark = fanout.firstMark[source]; mark < end; mark++) {
            int word = fanout.markWords[mark];
            // Most words are awake already, and are spared a second store.
            if (dirty[word] == 0) {
                dirtyWords[word >>> 6] |= 1L << word;
            }
            dirty[word] |= fanout.markMasks[mark];
        }
    }

    private void wake(int word, long mask) {
        dirty[word] |= mask;
        dirtyWords[word >>> 6] |= 1L << word;
    }

    /** Brings every node up to date, unless the watcher gives the move up. Then it returns false, and the move must be undone. */
    public boolean settle(RowWatcher watcher) {
        for (int group = 0; group < dirtyWords.length; group++) {
            while (dirtyWords[group] != 0) {
                int word = group * Long.SIZE + Long.numberOfTrailingZeros(dirtyWords[group]);
                if (!settle(word, watcher)) {
                    return false;
                }
                dirtyWords[group] &= ~(1L << word);
            }
        }
        return true;
    }

    private boolean settle(int word, RowWatcher watcher) {
        while (dirty[word] != 0) {
            int position = word * Long.SIZE + Long.numberOfTrailingZeros(dirty[word]);
            dirty[word] &= dirty[word] - 1;
            Invariant node = Objects.requireNonNull(graph.nodes[position]);
            double before = values[position];
            double after = Invariant.valueOf(node, values);
            work += node.work;
            if (after == before) {
                continue;
            }
            change(position, before, after);
            int row = graph.rowOfNode[position];
            if (row != InvariantGraph.NO_ROW && !watcher.rowChanged(row, before, after)) {
                return false;
            } else if (position == graph.costNode && !watcher.costChanged(after)) {
                return false;
            }
        }
        return true;
    }

    /** It must have settled. */
    public void keep() {
        copyChanged(values, kept);
    }

    public void undo() {
        copyChanged(kept, values);
        for (int group = 0; group < dirtyWords.length; group++) {
            for (long words = dirtyWords[group]; words != 0; words &= words - 1) {
                dirty[group * Long.SIZE + Long.numberOfTrailingZeros(words)] = 0;
            }
            dirtyWords[group] = 0;
        }
    }

    private void copyChanged(double[] from, double[] to) {
        for (int k = 0; k < changed.size(); k++) {
            int position = changed.get(k);
            to[position] = from[position];
        }
        changed.clear();
    }
}

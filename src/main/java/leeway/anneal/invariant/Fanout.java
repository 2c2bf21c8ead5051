package leeway.anneal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.crisp.Column;
import org.jspecify.annotations.Nullable;

/** Whom a change concerns. The lists are flat arrays, since a search spends most of its time on them. */
final class Fanout {
    /**
     * For each source, the nodes to wake, as masks for the words of a bit set. The sources are the nodes, and then each value of each column that
     * has sparse tables.
     */
    final int[] firstMark;

    final int[] markWords;
    final long[] markMasks;

    /** For each column, what to add to its value to get that value's source. NaN if it has no sparse table. */
    final double[] sourceOffsets;

    /** For each node, the running sums that it is a term of. */
    final int[] firstFeed;

    final int[] fedNodes;
    final RunningSum[] fedSums;
    final double[] feedWeights;

    Fanout(@Nullable Invariant[] nodes, List<Column> columns) {
        sourceOffsets = new double[columns.size()];
        List<List<Integer>> readers = readers(nodes, columns);
        int most = readers.stream().mapToInt(List::size).sum();
        firstMark = new int[readers.size() + 1];
        markWords = new int[most];
        markMasks = new long[most];
        int marks = 0;
        for (int source = 0; source < readers.size(); source++) {
            for (int reader : readers.get(source)) {
                if (marks == firstMark[source] || markWords[marks - 1] != reader / Long.SIZE) {
                    markWords[marks++] = reader / Long.SIZE;
                }
                markMasks[marks - 1] |= 1L << reader;
            }
            firstMark[source + 1] = marks;
        }

        firstFeed = firstFeeds(nodes);
        fedNodes = new int[firstFeed[nodes.length]];
        fedSums = new RunningSum[fedNodes.length];
        feedWeights = new double[fedNodes.length];
        int[] nextFeed = firstFeed.clone();
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node] instanceof RunningSum sum) {
                for (int k = 0; k < sum.terms.slots().length; k++) {
                    int feed = nextFeed[sum.terms.slots()[k]]++;
                    fedNodes[feed] = node;
                    fedSums[feed] = sum;
                    feedWeights[feed] = sum.terms.weights()[k];
                }
            }
        }
    }

    private List<List<Integer>> readers(@Nullable Invariant[] nodes, List<Column> columns) {
        Arrays.fill(sourceOffsets, Double.NaN);
        List<List<Integer>> readers = new ArrayList<>();
        addLists(readers, nodes.length);
        for (int reader = 0; reader < nodes.length; reader++) {
            Invariant node = nodes[reader];
            Optional<int[]> wakingPlaces = node instanceof Tabulated table ? table.wakingPlaces() : Optional.empty();
            if (node instanceof Tabulated table && wakingPlaces.isPresent()) {
                int first = firstSourceOf(table.column, columns.get(table.column), readers);
                for (int place : wakingPlaces.get()) {
                    readers.get(first + place).add(reader);
                }
            } else if (node != null && !(node instanceof RunningSum)) {
                for (int input : node.inputs()) {
                    readers.get(input).add(reader);
                }
            }
        }
        return readers;
    }

    /** That of a column's lowest value. */
    private int firstSourceOf(int column, Column limits, List<List<Integer>> readers) {
        if (Double.isNaN(sourceOffsets[column])) {
            sourceOffsets[column] = readers.size() - limits.low();
            addLists(readers, (int) (limits.high() - limits.low()) + 1);
        }
        return (int) (sourceOffsets[column] + limits.low());
    }

    private static void addLists(List<List<Integer>> lists, int count) {
        for (int k = 0; k < count; k++) {
            lists.add(new ArrayList<>());
        }
    }

    private static int[] firstFeeds(@Nullable Invariant[] nodes) {
        int[] first = new int[nodes.length + 1];
        for (Invariant node : nodes) {
            if (node instanceof RunningSum sum) {
                for (int term : sum.terms.slots()) {
                    first[term + 1]++;
                }
            }
        }
        for (int node = 0; node < nodes.length; node++) {
            first[node + 1] += first[node];
        }
        return first;
    }
}

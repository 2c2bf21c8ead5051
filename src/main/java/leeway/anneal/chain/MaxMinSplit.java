package leeway.anneal.chain;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.anneal.invariant.InvariantGraph;
import leeway.anneal.invariant.Propagator;
import leeway.crisp.Column;
import leeway.crisp.Cost;

/**
 * In max-min the cost is the shortfall of the worst row, which hides all the others. Among whole numbers that leaves a chain
 * little to follow. So the few gentle rows, such as a total distance, become its cost. The steep ones, such as each call's lateness, become limits
 * at a level a little better than the best point's.
 */
final class MaxMinSplit {
    /** A row is gentle if a move changes its shortfall by at most this many times that of the gentlest. */
    private static final double GENTLE = 4;

    /** More such rows are alike, as in a roster, and all are limits. */
    private static final int MOST_GENTLE = 8;

    /** The level starts at this share of the best shortfall. A frozen chain can use more room, but cannot give any up. */
    private static final double FIRST_SHARE = 0.6;

    private static final double LAST_SHARE = 0.98;

    /** The last share is reached at this share of the cooling. */
    private static final double SETTLED_BY = 0.8;

    /** No plan falls shorter, though the auxiliary may go further to give the search a slope. */
    private static final double WORST_SHORTFALL = 1;

    private final int auxiliary;
    private final Column shortfall;
    private final double weight;
    private final int[] gentleRows;
    private final InvariantGraph.Give[] gives;

    private MaxMinSplit(SearchSpace space, int auxiliary, int[] gentleRows) {
        this.auxiliary = auxiliary;
        this.gentleRows = gentleRows;
        shortfall = space.columns[auxiliary];
        weight = space.programme.cost().weights()[auxiliary];
        gives = Arrays.stream(gentleRows)
                .mapToObj(row -> Objects.requireNonNull(space.graph.giveOf(row)))
                .toArray(InvariantGraph.Give[]::new);
    }

    /** Empty unless the cost is one auxiliary, all else is whole, and some of its rows are steep. */
    static Optional<MaxMinSplit> of(SearchSpace space, RowShifts shifts) {
        Cost cost = space.programme.cost();
        int[] paid = IntStream.range(0, space.columns.length)
                .filter(j -> cost.weights()[j] != 0)
                .toArray();
        boolean isMaxMin = cost.formula() == null
                && cost.curves().isEmpty()
                && paid.length == 1
                && space.columns[paid[0]].auxiliary();
        if (!isMaxMin || space.fractional().length > 0) {
            return Optional.empty();
        }
        Map<Integer, Double> steepness = new TreeMap<>();
        for (int row : space.rowsOfColumn[paid[0]].slots()) {
            InvariantGraph.Give give = space.graph.giveOf(row);
            if (give != null && shifts.hasSeen(row)) {
                steepness.put(row, shifts.typical(row) / Math.abs(give.weight()));
            }
        }
        double least = steepness.values().stream().min(Double::compare).orElse(0.0);
        int[] gentle = steepness.entrySet().stream()
                .filter(row -> row.getValue() <= GENTLE * least)
                .mapToInt(Map.Entry::getKey)
                .toArray();
        if (gentle.length > MOST_GENTLE) {
            return Optional.of(new MaxMinSplit(space, paid[0], new int[0]));
        }
        return gentle.length == steepness.size()
                ? Optional.empty()
                : Optional.of(new MaxMinSplit(space, paid[0], gentle));
    }

    /** What the cost would be if there were only the gentle rows. */
    double gentleCost(Propagator propagator) {
        double worst = shortfall.low();
        for (int k = 0; k < gentleRows.length; k++) {
            worst = Math.max(worst, gives[k].neededAt(propagator.row(gentleRows[k])));
        }
        return weight * worst;
    }

    /** From this row on, the gentle cost is known. */
    int lastGentleRow() {
        return gentleRows.length == 0 ? 0 : gentleRows[gentleRows.length - 1];
    }

    boolean isSteep(int row, InvariantGraph.Give give) {
        return give.auxiliary() == auxiliary && Arrays.binarySearch(gentleRows, row) < 0;
    }

    /** The shortfall that the steep rows are held to. {@code progress} goes from 0 to 1. */
    double level(double bestCost, double progress) {
        double best = Math.min(bestCost / weight, Math.min(shortfall.high(), WORST_SHORTFALL));
        double share = FIRST_SHARE + (LAST_SHARE - FIRST_SHARE) * Math.min(1, progress / SETTLED_BY);
        return shortfall.low() + share * (best - shortfall.low());
    }
}

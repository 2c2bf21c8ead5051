package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The moves that suit a programme. Each earns its share of the work by the squares of the changes that it makes to the energy,
 * after Hustin and Sangiovanni-Vincentelli (1987).
 */
final class MoveMix {
    /** Picking a move costs about as much as so many nodes. */
    static final int WORK_OF_ANY_MOVE = 10;

    /** The part of the work that is shared out evenly, so that a move which pays only now and then is still tried. */
    private static final double EVEN_SHARE = 0.4;

    /** An ordering has dozens of moves, and most do not suit any one model. */
    private static final double EVEN_SHARE_OF_ORDERINGS = 0.08;

    /** With whole numbers and linear limits, a move that changes nothing yet often opens the way. */
    private static final double EVEN_SHARE_OF_LINEAR = 0.8;

    /** A shove rearranges much and seldom changes the energy, so it gets this on top of what it earns. */
    private static final double SHARE_OF_A_SHOVE = 0.4;

    /**
     * Shifting one item a few places often changes no energy, and so earns nothing for leading across level ground. It gets up to this
     * on top, as far as it also pays.
     */
    private static final double SHARE_OF_A_SHIFT = 0.7;

    /** Sums of rewards must not overflow. */
    private static final double MOST_REWARD = 1e200;

    private static final double MEMORY = 0.7;

    private final SearchState state;
    private final List<Move> moves = new ArrayList<>();
    private final List<Sequence> sequences = new ArrayList<>();
    private final @Nullable Stride stride;
    private final double[] cumulative;
    private final double[] tries;
    private final double[] work;
    private final double[] rewards;
    private int last;
    private long workBefore;

    /** {@code reach} is each column's first step, and {@code spans} how far it may leap. */
    MoveMix(SearchState state, double[] reach, double[] spans) {
        this.state = state;
        SearchSpace space = state.space();
        boolean[] free = new boolean[space.columns.length];
        IntStream.range(0, free.length).forEach(j -> free[j] = space.isMovable(j));
        for (List<Integer> group : space.programme.orderings()) {
            group.forEach(j -> free[j] = false);
            addOrderingMoves(group.stream().mapToInt(j -> j).toArray());
        }
        addStepMoves(free, reach, spans);
        stride = space.fractional().length > 1 ? new Stride(state, space.fractional()) : null;
        if (stride != null) {
            moves.add(stride);
        }
        cumulative = IntStream.rangeClosed(1, moves.size()).asDoubleStream().toArray();
        tries = new double[moves.size()];
        work = new double[moves.size()];
        rewards = new double[moves.size()];
    }

    private void addStepMoves(boolean[] free, double[] reach, double[] spans) {
        SearchSpace space = state.space();
        int[] movable = IntStream.range(0, free.length).filter(j -> free[j]).toArray();
        if (movable.length == 0) {
            return;
        }
        TunedStep step = new TunedStep(state, movable, reach);
        Leap leap = new Leap(state, movable, spans);
        moves.add(step);
        if (space.hasFormulas()) {
            moves.add(leap);
        }
        if (movable.length == 1) {
            return;
        }
        if (Arrays.stream(space.rows).anyMatch(row -> row.columns().length > 1)) {
            moves.add(new CompensatedStep(state, step, free, true, false));
            moves.add(new CompensatedStep(state, step, free, true, true));
            moves.add(new CompensatedStep(state, step, free, false, true));
        }
        if (IntStream.range(0, space.rows.length).anyMatch(space::isSmallLimit)) {
            moves.add(new Shove(state, leap, free));
            moves.add(new Shove(state, step, free));
        }
        moves.add(new ValueExchange(state, movable, 2));
        int[] labels =
                Arrays.stream(movable).filter(j -> space.columns[j].whole()).toArray();
        if (labels.length > 2) {
            moves.add(new ValueExchange(state, labels, 3));
            moves.add(new GroupExchange(state, labels));
        }
    }

    private void addOrderingMoves(int[] columns) {
        for (boolean variablesArePlaces : new boolean[] {true, false}) {
            Sequence sequence = new Sequence(state, columns, variablesArePlaces);
            sequences.add(sequence);
            for (Sequence.Partner partner : Sequence.Partner.values()) {
                moves.add(new Reversal(sequence, partner));
                for (BlockExchange.Lengths lengths : BlockExchange.Lengths.values()) {
                    moves.add(new BlockExchange(sequence, lengths, partner));
                }
            }
        }
    }

    void propose(RandomGenerator random) {
        if (moves.isEmpty()) {
            return;
        }
        double drawn = random.nextDouble() * cumulative[cumulative.length - 1];
        last = 0;
        while (cumulative[last] < drawn) {
            last++;
        }
        workBefore = state.work();
        moves.get(last).propose(random);
    }

    /** Call it before the state keeps or undoes the move. {@code change} is in cost and penalties. */
    void learn(Move.Outcome outcome, double change) {
        if (moves.isEmpty()) {
            return;
        }
        tries[last]++;
        work[last] += WORK_OF_ANY_MOVE + (double) (state.work() - workBefore);
        if (outcome != Move.Outcome.UNDONE) {
            rewards[last] += Math.min(MOST_REWARD, change * change);
            for (Sequence sequence : sequences) {
                sequence.update();
            }
        }
        moves.get(last).learn(outcome);
    }

    /** Notes where the chain stands. */
    void observe() {
        if (stride != null) {
            stride.remember();
        }
    }

    private double evenShare() {
        if (!sequences.isEmpty()) {
            return EVEN_SHARE_OF_ORDERINGS;
        }
        return state.space().hasFormulas() ? EVEN_SHARE : EVEN_SHARE_OF_LINEAR;
    }

    void adapt() {
        double even = evenShare();
        double[] yields = IntStream.range(0, moves.size())
                .mapToDouble(k -> work[k] > 0 ? rewards[k] / work[k] : 0)
                .toArray();
        double total = Arrays.stream(yields).sum();
        double best = Arrays.stream(yields).max().orElse(0);
        for (int k = 0; k < yields.length && total > 0 && Double.isFinite(total); k++) {
            double share = even / yields.length + (1 - even) * yields[k] / total;
            share += moves.get(k) instanceof Shove ? SHARE_OF_A_SHOVE : 0;
            if (moves.get(k) instanceof BlockExchange exchange && exchange.isShortShift()) {
                share += SHARE_OF_A_SHIFT * yields[k] / best;
            }
            cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + share * (tries[k] + 1) / (work[k] + WORK_OF_ANY_MOVE);
            tries[k] *= MEMORY;
            work[k] *= MEMORY;
            rewards[k] *= MEMORY;
        }
    }
}

package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The moves that suit a programme. Each earns its share of the work by how much it changes the cost. */
final class MoveMix {
    /** The part of the work that is shared out evenly, so that a move which pays only now and then is still tried. */
    private static final double EVEN_SHARE = 0.2;

    /** With whole numbers and limits, a move that changes nothing yet often opens the way, so more is. */
    private static final double EVEN_SHARE_OF_LINEAR = 0.8;

    private static final double MEMORY = 0.7;
    private static final double WORK_OF_ANY_MOVE = 15;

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
        DependencyIndex dependencies = state.dependencies();
        boolean[] free = new boolean[dependencies.columns.length];
        IntStream.range(0, free.length).forEach(j -> free[j] = dependencies.isMovable(j));
        for (List<Integer> group : dependencies.programme.orderings()) {
            group.forEach(j -> free[j] = false);
            addOrderingMoves(group.stream().mapToInt(j -> j).toArray());
        }
        int[] movable = IntStream.range(0, free.length).filter(j -> free[j]).toArray();
        Step step = new Step(state, movable, reach);
        if (movable.length > 0) {
            moves.add(step);
        }
        if (movable.length > 0 && dependencies.steps.length > 0) {
            moves.add(new Leap(state, movable, spans));
        }
        if (movable.length > 1 && Arrays.stream(dependencies.rows).anyMatch(row -> row.columns().length > 1)) {
            moves.addAll(List.of(
                    new CompensatedStep(state, step, free, true, false),
                    new CompensatedStep(state, step, free, true, true),
                    new CompensatedStep(state, step, free, false, true)));
        }
        stride = dependencies.fractional().length > 1 ? new Stride(state, dependencies.fractional()) : null;
        if (stride != null) {
            moves.add(stride);
        }
        cumulative = IntStream.rangeClosed(1, moves.size()).asDoubleStream().toArray();
        tries = new double[moves.size()];
        work = new double[moves.size()];
        rewards = new double[moves.size()];
    }

    private void addOrderingMoves(int[] columns) {
        for (boolean variablesArePlaces : new boolean[] {true, false}) {
            Sequence sequence = new Sequence(state, columns, variablesArePlaces);
            sequences.add(sequence);
            moves.addAll(List.of(
                    new TwoOpt(sequence, true),
                    new TwoOpt(sequence, false),
                    new OrOpt(sequence, true),
                    new OrOpt(sequence, false)));
        }
        moves.add(new Swap(sequences.get(sequences.size() - 1)));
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
    void learn(boolean accepted, double change) {
        if (moves.isEmpty()) {
            return;
        }
        moves.get(last).learn(accepted);
        tries[last]++;
        work[last] += WORK_OF_ANY_MOVE + (double) (state.work() - workBefore);
        if (accepted) {
            rewards[last] += Math.abs(change);
            for (Sequence sequence : sequences) {
                sequence.update();
            }
        }
    }

    /** Notes where the chain stands. */
    void observe() {
        sequences.forEach(Sequence::observe);
        if (stride != null) {
            stride.remember();
        }
    }

    void adapt() {
        double even = state.dependencies().steps.length == 0 && sequences.isEmpty() ? EVEN_SHARE_OF_LINEAR : EVEN_SHARE;
        double[] yields = IntStream.range(0, moves.size())
                .mapToDouble(k -> work[k] > 0 ? rewards[k] / work[k] : 0)
                .toArray();
        double total = Arrays.stream(yields).sum();
        for (int k = 0; k < yields.length && total > 0 && Double.isFinite(total); k++) {
            double share = even / yields.length + (1 - even) * yields[k] / total;
            cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + share * (tries[k] + 1) / (work[k] + WORK_OF_ANY_MOVE);
            tries[k] *= MEMORY;
            work[k] *= MEMORY;
            rewards[k] *= MEMORY;
        }
    }
}

package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Reverses a stretch, so that two items become neighbours: the 2-opt move for a tour. */
record TwoOpt(Sequence sequence, boolean guided, int[] items) implements Move {
    TwoOpt(Sequence sequence, boolean guided) {
        this(sequence, guided, new int[sequence.length()]);
    }

    @Override
    public void propose(RandomGenerator random) {
        int one = random.nextInt(sequence.length());
        int other = sequence.partnerOf(one, guided, random);
        int first = Math.min(one, other) + (random.nextBoolean() ? 1 : 0);
        int count = Math.abs(one - other);
        for (int k = 0; k < count; k++) {
            items[k] = sequence.itemAt(first + count - 1 - k);
        }
        sequence.rewrite(first, items, count);
    }
}

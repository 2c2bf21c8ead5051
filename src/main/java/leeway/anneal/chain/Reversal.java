package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.Outcome;

/** Reverses a stretch, so that two items become neighbours: the 2-opt move for a tour. */
final class Reversal implements Move {
    private final Sequence sequence;
    private final Sequence.Partner partner;
    private final int[] items;
    private int first;
    private int count;

    Reversal(Sequence sequence, Sequence.Partner partner) {
        this.sequence = sequence;
        this.partner = partner;
        items = new int[sequence.length()];
    }

    @Override
    public void propose(RandomGenerator random) {
        int one = random.nextInt(sequence.length());
        int other = sequence.partnerOf(one, partner, random);
        first = Math.min(one, other) + (random.nextBoolean() ? 1 : 0);
        count = Math.abs(one - other);
        for (int k = 0; k < count; k++) {
            items[k] = sequence.itemAt(first + count - 1 - k);
        }
        sequence.rewrite(first, items, count);
    }

    @Override
    public void learn(Outcome outcome) {
        if (outcome == Outcome.KEPT) {
            sequence.noteJoin(first);
            sequence.noteJoin(first + count);
        }
    }
}

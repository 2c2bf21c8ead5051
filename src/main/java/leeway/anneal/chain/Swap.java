package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Exchanges two items of an ordering: the move for an assignment. */
record Swap(Sequence sequence) implements Move {
    @Override
    public void propose(RandomGenerator random) {
        int one = random.nextInt(sequence.length());
        int other = random.nextInt(sequence.length());
        int first = sequence.itemAt(one);
        int second = sequence.itemAt(other);
        if (sequence.allows(one, second) && sequence.allows(other, first)) {
            sequence.put(one, second);
            sequence.put(other, first);
        }
    }
}

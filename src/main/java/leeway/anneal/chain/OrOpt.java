package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Moves up to three neighbours to stand beside another item, either way round: the Or-opt move for tours and schedules. */
record OrOpt(Sequence sequence, boolean guided, int[] items) implements Move {
    private static final int LONGEST = 3;

    OrOpt(Sequence sequence, boolean guided) {
        this(sequence, guided, new int[sequence.length()]);
    }

    @Override
    public void propose(RandomGenerator random) {
        int start = random.nextInt(sequence.length());
        int end = Math.min(sequence.length(), start + 1 + random.nextInt(LONGEST));
        boolean byFirst = random.nextBoolean();
        boolean after = random.nextBoolean();
        int gap = sequence.partnerOf(byFirst ? start : end - 1, guided, random) + (after ? 1 : 0);
        if (gap >= start && gap <= end) {
            return;
        }
        int first = Math.min(start, gap);
        int block = gap < start ? 0 : gap - end;
        for (int k = 0; k < end - start; k++) {
            items[block + k] = sequence.itemAt(byFirst == after ? start + k : end - 1 - k);
        }
        for (int place = Math.min(gap, end); place < Math.max(gap, start); place++) {
            items[gap < start ? place - first + end - start : place - end] = sequence.itemAt(place);
        }
        sequence.rewrite(first, items, Math.max(end, gap) - first);
    }
}

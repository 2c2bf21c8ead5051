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
        // The block and the items between it and the gap trade places.
        int first = Math.min(start, gap);
        int length = end - start;
        boolean movesBack = gap < start;
        int blockAt = movesBack ? 0 : gap - end;
        int othersAt = movesBack ? length : 0;
        for (int k = 0; k < length; k++) {
            items[blockAt + k] = sequence.itemAt(byFirst == after ? start + k : end - 1 - k);
        }
        int firstOther = Math.min(gap, end);
        for (int place = firstOther; place < Math.max(gap, start); place++) {
            items[othersAt + place - firstOther] = sequence.itemAt(place);
        }
        sequence.rewrite(first, items, Math.max(end, gap) - first);
    }
}

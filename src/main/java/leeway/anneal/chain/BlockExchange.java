package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.Outcome;

/**
 * Puts a block of items beside another item, in exchange for the block that stood there. With blocks of one it is a swap, and
 * with an empty one it is the Or-opt move.
 */
final class BlockExchange implements Move {
    /** The lengths of the block that comes, and of the one that goes. */
    enum Lengths {
        SINGLES,
        SINGLE_FOR_NONE,
        SOME_FOR_NONE,
        /** Nothing between the two has to move. */
        EQUAL,
        UNEQUAL
    }

    /** Short blocks are the likeliest. The longest has two to the power of this. */
    private static final int DOUBLINGS = 4;

    private final Sequence sequence;
    private final Lengths lengths;
    private final Sequence.Partner partner;
    private final int[] items;
    private final int[] joins = new int[4];
    private int filled;

    BlockExchange(Sequence sequence, Lengths lengths, Sequence.Partner partner) {
        this.sequence = sequence;
        this.lengths = lengths;
        this.partner = partner;
        items = new int[sequence.length()];
    }

    @Override
    public void propose(RandomGenerator random) {
        int coming = lengths == Lengths.SINGLES || lengths == Lengths.SINGLE_FOR_NONE ? 1 : anyLength(random);
        int going = switch (lengths) {
            case SINGLES, EQUAL -> coming;
            case SINGLE_FOR_NONE, SOME_FOR_NONE -> 0;
            case UNEQUAL -> anyLength(random);
        };
        int anchor = random.nextInt(sequence.length());
        int fetched = sequence.partnerOf(anchor, partner, random);
        boolean after = random.nextBoolean();
        boolean reversed = random.nextInt(4) == 0;
        int to = after ? anchor + 1 : anchor - going;
        int from = after == reversed ? fetched + 1 - coming : fetched;
        boolean fits = Math.min(to, from) >= 0 && Math.max(to + going, from + coming) <= sequence.length();
        filled = 0;
        if (fits && to + going <= from) {
            joins[0] = to;
            joins[1] = to + append(from, coming, reversed);
            joins[2] = to + append(to + going, from - to - going, false);
            joins[3] = to + append(to, going, false);
        } else if (fits && from + coming <= to) {
            joins[0] = from;
            joins[1] = from + append(to, going, false);
            joins[2] = from + append(from + coming, to - from - coming, false);
            joins[3] = from + append(from, coming, reversed);
        }
        sequence.rewrite(joins[0], items, filled);
    }

    boolean isShortShift() {
        return lengths == Lengths.SINGLE_FOR_NONE && partner == Sequence.Partner.NEAR;
    }

    private static int anyLength(RandomGenerator random) {
        return 1 + random.nextInt(2 << random.nextInt(DOUBLINGS));
    }

    /** Returns how many items there now are. */
    private int append(int first, int count, boolean reversed) {
        for (int k = 0; k < count; k++) {
            items[filled++] = sequence.itemAt(reversed ? first + count - 1 - k : first + k);
        }
        return filled;
    }

    @Override
    public void learn(Outcome outcome) {
        for (int k = 0; outcome == Outcome.KEPT && k < joins.length; k++) {
            sequence.noteJoin(joins[k]);
        }
    }
}

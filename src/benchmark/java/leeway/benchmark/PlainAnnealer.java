package leeway.benchmark;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The textbook's annealer for an order: one geometric cooling, between temperatures that were chosen for the problem.
 *
 * @param size how many items there are, counting from 0
 */
record PlainAnnealer(int size, Judge judge, double hot, double cold, List<Kind> moves) {
    private static final int MOVES_BETWEEN_CLOCK_READINGS = 100;

    enum Kind {
        SWAP,
        INSERT,
        REVERSE
    }

    /** {@code excess} is what an order pays for the limits that it breaks. */
    record Score(double cost, double excess) {
        double energy() {
            return cost + excess;
        }
    }

    interface Judge {
        Score of(int[] order);

        /** A judge may know a quicker way. */
        default Score afterSwap(int[] swapped, int one, int other, Score before) {
            return of(swapped);
        }
    }

    /** The cost of the best valid order; infinite if it meets none. */
    double best(long seed, double seconds) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = IntStream.range(0, size).toArray();
        Score current = judge.of(order);
        double best = Double.POSITIVE_INFINITY;
        long began = System.nanoTime();
        for (double done = 0; done < 1; done = (System.nanoTime() - began) / 1e9 / seconds) {
            double temperature = hot * Math.pow(cold / hot, done);
            for (int move = 0; move < MOVES_BETWEEN_CLOCK_READINGS; move++) {
                int one = random.nextInt(size);
                int other = random.nextInt(size);
                Kind kind = moves.get(random.nextInt(moves.size()));
                int[] next = moved(order, kind, one, other);
                Score score = kind == Kind.SWAP ? judge.afterSwap(next, one, other, current) : judge.of(next);
                if (score.energy() - current.energy() <= temperature * random.nextExponential()) {
                    order = next;
                    current = score;
                    best = score.excess() == 0 ? Math.min(best, score.cost()) : best;
                }
            }
        }
        return best;
    }

    private static int[] moved(int[] order, Kind kind, int one, int other) {
        int[] next = order.clone();
        int step = one < other ? 1 : -1;
        for (int place = one; kind != Kind.SWAP && place != other; place += step) {
            next[place] = kind == Kind.INSERT ? order[place + step] : order[one + other - place];
        }
        if (kind == Kind.SWAP) {
            next[one] = order[other];
        }
        next[other] = order[one];
        return next;
    }
}

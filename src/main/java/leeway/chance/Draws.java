package leeway.chance;

import java.util.SplittableRandom;
import leeway.result.Chance;

/**
 * The percentile at which each uncertain number stands in each trial. They form a Latin hypercube (McKay, Beckman and
 * Conover, 1979): over all trials, a number visits each of its percentiles once. None is stored, and each depends only on
 * the seed and the number's key, so every plan and every scenario meets the same.
 */
final class Draws {
    private final int trials;
    private final long seed;
    private final int[] first;
    private final int[] second;
    private final int[] third;

    /** The percentiles of one key. It takes a trial through three shuffles, and turns each by an amount of its own. */
    final class Stream {
        private final int firstTurn;
        private final int secondTurn;
        private final int thirdTurn;

        private Stream(long key) {
            SplittableRandom random = new SplittableRandom(seed ^ new SplittableRandom(key).nextLong());
            firstTurn = random.nextInt(trials);
            secondTurn = random.nextInt(trials);
            thirdTurn = random.nextInt(trials);
        }

        /** Between 0 and 1. */
        double percentileIn(int trial) {
            return (third[second[first[trial + firstTurn] + secondTurn] + thirdTurn] + 0.5) / trials;
        }
    }

    private Draws(int trials, SplittableRandom random) {
        this.trials = trials;
        seed = random.nextLong();
        first = shuffleTwiceOver(trials, random);
        second = shuffleTwiceOver(trials, random);
        third = shuffleTwiceOver(trials, random);
    }

    /** Those whose results are shown. */
    static Draws toReport(long seed) {
        return new Draws(Chance.TRIALS, new SplittableRandom(seed));
    }

    /** Others, for a search to learn from. */
    static Draws toSearch(int trials, long seed) {
        return new Draws(trials, new SplittableRandom(seed).split());
    }

    /** The repeat lets a turned position run past the end. */
    private static int[] shuffleTwiceOver(int size, SplittableRandom random) {
        int[] order = new int[2 * size];
        for (int k = 0; k < size; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        System.arraycopy(order, 0, order, size, size);
        return order;
    }

    int trials() {
        return trials;
    }

    Stream streamOf(long key) {
        return new Stream(key);
    }
}

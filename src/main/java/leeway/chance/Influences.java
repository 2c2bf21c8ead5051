package leeway.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.numeric.Residual;
import leeway.result.Chance;

/** Finds the inputs that matter most. For each, it compares the fifth of the trials in which it was lowest with that in which it was highest. */
final class Influences {
    private static final int FIFTHS = 5;
    private static final int MOST_LISTED = 8;

    /** A difference of fewer standard errors may be luck, if there are thousands of inputs. */
    private static final double SURE = 4.5;

    private final TrialCalculator calculator;

    /** One input of each key. */
    private final int[] leaders;

    /** For each leader, and each of its fifths. */
    private final int[] trials;

    private final int[] held;
    private final int[] withZ;
    private final double[] totalZ;

    Influences(TrialCalculator calculator) {
        this.calculator = calculator;
        List<TrialCalculator.Input> inputs = calculator.inputs();
        Set<Long> keys = new HashSet<>();
        leaders = IntStream.range(0, inputs.size())
                .filter(k -> keys.add(inputs.get(k).number().key()))
                .toArray();
        trials = new int[FIFTHS * leaders.length];
        held = new int[trials.length];
        withZ = new int[trials.length];
        totalZ = new double[trials.length];
    }

    /** {@code z} is NaN if there is none. */
    void count(boolean holds, double z) {
        boolean hasZ = Double.isFinite(z);
        for (int k = 0; k < leaders.length; k++) {
            int fifth = FIFTHS * k + (int) (FIFTHS * calculator.percentileOf(leaders[k]));
            trials[fifth]++;
            held[fifth] += holds ? 1 : 0;
            withZ[fifth] += hasZ ? 1 : 0;
            totalZ[fifth] += hasZ ? z : 0;
        }
    }

    /** Given the share of all trials that held, and their values of Z in rising order. */
    List<Chance.Influence> greatest(double holds, double[] zs) {
        double spreadOfHolding = Math.sqrt(holds * (1 - holds));
        double spreadOfZ = standardDeviationOf(zs);
        List<TrialCalculator.Input> inputs = calculator.inputs();
        record Weighed(Chance.Influence influence, double standardErrors) {}
        List<Weighed> all = new ArrayList<>();
        for (int k = 0; k < leaders.length; k++) {
            Chance.Fifth low = fifth(FIFTHS * k);
            Chance.Fifth high = fifth(FIFTHS * k + FIFTHS - 1);
            double effect = spreadOfHolding > 0 ? Math.abs(high.holds() - low.holds()) / spreadOfHolding : 0;
            if (spreadOfZ > 0 && low.z() != null && high.z() != null) {
                effect = Math.max(effect, Math.abs(high.z() - low.z()) / spreadOfZ);
            }
            String name = inputs.get(leaders[k]).number().name();
            all.add(new Weighed(new Chance.Influence(name, low, high), effect * Math.sqrt(trials[FIFTHS * k] / 2.0)));
        }
        return all.stream()
                .filter(one -> one.standardErrors() > SURE)
                .sorted(Comparator.comparingDouble(one -> -one.standardErrors()))
                .limit(MOST_LISTED)
                .map(Weighed::influence)
                .toList();
    }

    private Chance.Fifth fifth(int place) {
        return new Chance.Fifth(
                (double) held[place] / Math.max(1, trials[place]),
                withZ[place] == 0 ? null : totalZ[place] / withZ[place]);
    }

    /** 0 if they differ only by rounding. */
    private static double standardDeviationOf(double[] sorted) {
        if (sorted.length == 0 || !Residual.differ(sorted[0], sorted[sorted.length - 1])) {
            return 0;
        }
        double mean = Arrays.stream(sorted).average().orElseThrow();
        return Math.sqrt(Arrays.stream(sorted)
                .map(z -> (z - mean) * (z - mean))
                .average()
                .orElseThrow());
    }
}

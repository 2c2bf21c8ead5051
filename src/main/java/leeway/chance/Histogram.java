package leeway.chance;

import java.util.Arrays;
import java.util.List;
import leeway.numeric.Residual;
import leeway.result.Chance;

/** Sums up the values that Z took. */
final class Histogram {
    private static final int MOST_BANDS = 24;
    private static final double[] ROUND_WIDTHS = {1, 2, 5, 10};

    /** The outermost bands also take in this share of the trials at each end, so that a long tail does not flatten the rest. */
    private static final double TAIL = 0.002;

    private Histogram() {}

    /** There must be at least one value, and they must be in rising order. */
    static Chance.Spread of(double[] sorted) {
        double low = percentile(sorted, TAIL);
        double high = percentile(sorted, 1 - TAIL);
        double width = Residual.differ(low, high) ? roundedUp((high - low) / MOST_BANDS) : 0;
        double from = width > 0 ? width * Math.floor(low / width) : low;
        int[] counts = new int[width > 0 ? 1 + (int) ((high - from) / width) : 0];
        for (int k = 0; counts.length > 0 && k < sorted.length; k++) {
            counts[Math.max(0, Math.min(counts.length - 1, (int) ((sorted[k] - from) / width)))]++;
        }
        List<Double> shares = Arrays.stream(counts)
                .mapToObj(count -> (double) count / sorted.length)
                .toList();
        return new Chance.Spread(
                percentile(sorted, 0.05), percentile(sorted, 0.5), percentile(sorted, 0.95), from, width, shares);
    }

    private static double percentile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double roundedUp(double least) {
        double unit = Math.pow(10, Math.floor(Math.log10(least)));
        return Arrays.stream(ROUND_WIDTHS)
                .map(round -> round * unit)
                .filter(width -> width >= least)
                .findFirst()
                .orElse(least);
    }
}

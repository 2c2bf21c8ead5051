package leeway.piecewise.node;

import java.util.HashMap;
import java.util.Map;

/** Equal for sums that vary along the same axis. It holds each node's number, and its weight over the first weight. */
public record AxisKey(Map<Integer, Long> weights) {
    /** The last bits of a weight, which rounding may have changed. */
    private static final long NOISY_BITS = 0xFF;

    static AxisKey of(Sum sum) {
        Map<Integer, Long> weights = new HashMap<>();
        double scale = sum.scale();
        sum.terms().forEach((node, weight) -> weights.put(node.number(), withoutNoise(weight / scale)));
        return new AxisKey(weights);
    }

    private static long withoutNoise(double weight) {
        return (Double.doubleToLongBits(weight) + NOISY_BITS / 2) & ~NOISY_BITS;
    }
}

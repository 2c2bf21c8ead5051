package leeway.model;

import org.jspecify.annotations.Nullable;

/**
 * An input that trials draw from its triangle or trapezoid.
 *
 * @param group the numbers of one group stand at the same percentile in a trial; null for one that varies by itself
 */
public record UncertainNumber(
        String name, Coefficient range, @Nullable String group) {}

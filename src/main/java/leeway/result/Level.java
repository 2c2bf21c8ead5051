package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * How well the rows of one priority are met.
 *
 * @param priority null for the rows that have none, which come last
 */
public record Level(@Nullable Integer priority, double satisfaction) {}

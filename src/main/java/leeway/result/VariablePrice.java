package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * What a variable's value is worth to a run.
 *
 * @param reducedCost what one more unit of it adds to Z, or to the satisfaction of a max-min run. It is 0 unless the
 *     variable is at its Minimum or Maximum, and then it is the price of that limit
 * @param costRange the values of its objective coefficient for which the plan stays best; null in a max-min run, and
 *     where time ran out
 */
public record VariablePrice(String variable, double reducedCost, Price.@Nullable Range costRange) {}

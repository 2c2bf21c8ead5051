package leeway.anneal.chain;

/**
 * A geometric cooling schedule.
 *
 * @param startingTemperature as a multiple of what a typical move does to the cost
 * @param finalShare the last temperature, as a share of the first
 */
public record Cooling(double startingTemperature, double finalShare) {}

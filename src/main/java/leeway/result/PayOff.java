package leeway.result;

import java.util.List;

/**
 * What each objective comes to when one is put first, and the others follow in the model's order.
 *
 * @param values one for each objective, in the model's order, with uncertain coefficients moved as that threshold moves them
 */
public record PayOff(String first, double threshold, List<Double> values) {}

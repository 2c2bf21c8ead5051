package leeway.result;

import java.util.List;
import leeway.model.Side;

/**
 * Rows and variable limits that cannot hold together.
 *
 * @param smallest whether it is known that dropping any one of them lets the rest hold
 */
public record Conflict(List<String> rows, List<VariableLimit> limits, boolean smallest) {
    /** A variable's Minimum (the lower side) or Maximum. */
    public record VariableLimit(String variable, Side side, double value) {}
}

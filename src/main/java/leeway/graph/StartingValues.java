package leeway.graph;

import java.util.List;
import java.util.Objects;
import leeway.model.Variable;

/** The point at which the analyst's own cells stand. */
public final class StartingValues {
    private StartingValues() {}

    /** A blank cell counts as 0. */
    public static double[] of(List<Variable> variables) {
        return variables.stream()
                .mapToDouble(variable -> Objects.requireNonNullElse(variable.start(), 0.0))
                .toArray();
    }
}

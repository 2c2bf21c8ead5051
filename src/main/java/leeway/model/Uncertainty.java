package leeway.model;

import java.util.List;
import java.util.Map;

/**
 * The inputs of a model that are not known for sure. The runs know only their likeliest values, and the trials draw them.
 * Fuzzy coefficients and Bounds are drawn too, and need not be listed.
 *
 * @param rows those that the numbers reach, by position
 */
public record Uncertainty(List<UncertainNumber> numbers, Map<Integer, UncertainRow> rows) {
    public static final Uncertainty NONE = new Uncertainty(List.of(), Map.of());

    public Uncertainty {
        numbers = List.copyOf(numbers);
        rows = Map.copyOf(rows);
    }

    /** Whether a trial of the model has anything to draw. */
    public boolean drawsAnythingIn(Model model) {
        return !numbers.isEmpty() || model.rows().stream().anyMatch(Uncertainty::isFuzzy);
    }

    private static boolean isFuzzy(Row row) {
        Bound bound = row.bound();
        return row.leftSide().isFuzzy()
                || (bound != null && bound.estimate() != null && !row.relation().isObjective());
    }
}

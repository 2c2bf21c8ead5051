package leeway.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value for each variable, and what follows from them.
 *
 * @param values in the model's order
 * @param satisfaction the aggregate of the memberships that count
 * @param rows every row, in the model's order
 * @param z the first objective's row; null if the model has no objective
 * @param levels the earliest priority first; none if no row has one
 * @param shown the cells that the analyst asked to have shown, in order
 * @param chance null if nothing is uncertain, or there was no time for trials
 */
public record Plan(
        List<Double> values,
        double satisfaction,
        List<RowResult> rows,
        @Nullable RowResult z,
        List<Level> levels,
        List<Shown> shown,
        @Nullable Chance chance) {
    public Plan(
            List<Double> values, double satisfaction, List<RowResult> rows, @Nullable RowResult z, List<Level> levels) {
        this(values, satisfaction, rows, z, levels, List.of(), null);
    }

    public Plan(List<Double> values, double satisfaction, List<RowResult> rows, @Nullable RowResult z) {
        this(values, satisfaction, rows, z, List.of());
    }
}

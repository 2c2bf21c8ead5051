package leeway.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The best plan in which a yes-or-no decision goes the other way.
 *
 * @param z null without a plan or an objective
 * @param satisfaction null without a plan
 * @param levels the satisfaction of each priority; none without a plan or priorities
 * @param changes the new value of each variable that changes, by name and in the model's order
 * @param conflict what forbids it; null unless that is proven
 */
public record WhyNot(
        String variable,
        Status status,
        @Nullable Double z,
        @Nullable Double satisfaction,
        List<Level> levels,
        Map<String, Double> changes,
        @Nullable Conflict conflict) {}

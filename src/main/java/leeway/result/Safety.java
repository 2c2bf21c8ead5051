package leeway.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run for a Confidence asked for, and what came of it.
 *
 * @param cost how much worse its Z is than with no Confidence; null without a plan or an objective
 * @param safest how the safest plan that was found fared, if that fell short; otherwise null
 * @param inTheWay the rows that left the safest plan no more room
 */
public record Safety(
        double confidence, @Nullable Double cost, @Nullable Chance safest, List<String> inTheWay) {}

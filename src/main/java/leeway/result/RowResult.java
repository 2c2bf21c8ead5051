package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * How one row fares under a plan.
 *
 * @param value with every coefficient at its centre
 * @param low the value if every fuzzy coefficient turns out at the end that lowers it
 * @param high the value if every fuzzy coefficient turns out at the end that raises it
 * @param used the share of the row's leeway that is taken; null where no Bound applies
 * @param membership null where no Bound applies
 * @param broken whether the row is past its hard limit or its own Threshold, which only an analyst's own plan can be
 */
public record RowResult(
        String name,
        double value,
        double low,
        double high,
        @Nullable Double used,
        @Nullable Double membership,
        boolean broken) {}

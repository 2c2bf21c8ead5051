package leeway.result;

import java.util.Objects;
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
 * @param settled whether it depends only on frozen cells, and so counts for nothing
 */
public record RowResult(
        String name,
        double value,
        double low,
        double high,
        @Nullable Double used,
        @Nullable Double membership,
        boolean broken,
        boolean settled) {
    public RowResult(
            String name,
            double value,
            double low,
            double high,
            @Nullable Double used,
            @Nullable Double membership,
            boolean broken) {
        this(name, value, low, high, used, membership, broken, false);
    }

    /** The membership, unless the row is settled. */
    public @Nullable Double countedMembership() {
        return settled ? null : membership;
    }

    /** Whether it is settled, and not fully met. */
    public boolean isSettledShort() {
        return settled && !Objects.equals(membership, 1.0);
    }
}

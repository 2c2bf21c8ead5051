package leeway.result;

import java.math.BigDecimal;
import java.util.List;
import leeway.model.Relation;
import org.jspecify.annotations.Nullable;

/**
 * A change of one line's Bound, of a natural size, and what solving again would then give.
 *
 * @param row the row's name, or that of a block whose members share the Bound
 * @param members every row that has this Bound
 * @param bound the Bound as it stands
 * @param by what is added to the Bound
 * @param before the satisfaction of a max-min run, or Z in a threshold run
 * @param factor null unless the members have Bounds of their own, which it multiplies. {@code bound} and {@code by} are then of the first
 */
public record Step(
        String row,
        List<String> members,
        Relation relation,
        double bound,
        TypedNumber by,
        double before,
        double after,
        @Nullable Double factor,
        Sequel sequel) {
    /**
     * What else is known of the run after the step.
     *
     * @param z null if the model has no objective, or if there was no time to solve it again
     * @param satisfaction null if there was no time to solve it again
     * @param proven false if it is the best that was found
     * @param priority the level whose satisfaction {@code before} and {@code after} are, if it has a number
     */
    public record Sequel(
            @Nullable Double z,
            @Nullable Double satisfaction,
            boolean proven,
            @Nullable Integer priority) {}

    public Step(
            String row,
            List<String> members,
            Relation relation,
            double bound,
            TypedNumber by,
            double before,
            double after) {
        this(row, members, relation, bound, by, before, after, null, new Sequel(null, null, true, null));
    }

    /** Null where each member's Bound is multiplied by the factor. */
    public @Nullable Double newBound() {
        return factor == null
                ? BigDecimal.valueOf(bound).add(BigDecimal.valueOf(by.value())).doubleValue()
                : null;
    }
}

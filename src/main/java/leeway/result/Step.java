package leeway.result;

import java.util.List;
import leeway.model.Relation;

/**
 * A change of one Bound, of a natural size, and what solving again would then give.
 *
 * @param row the row's name, or that of a block whose members share the Bound
 * @param members every row that has this Bound
 * @param bound the Bound as it stands
 * @param by what is added to the Bound
 * @param before the satisfaction of a max-min run, or Z in a threshold run
 */
public record Step(
        String row,
        List<String> members,
        Relation relation,
        double bound,
        TypedNumber by,
        double before,
        double after) {}

package leeway.result;

import leeway.model.Relation;

/**
 * A change of one Bound, of a natural size, and what solving again would then give.
 *
 * @param by what is added to the Bound
 * @param before the satisfaction of a max-min run, or Z in a threshold run
 */
public record Step(String row, Relation relation, TypedNumber by, double before, double after) {}

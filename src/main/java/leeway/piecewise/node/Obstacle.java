package leeway.piecewise.node;

import java.util.List;
import leeway.graph.Origin;
import leeway.model.Side;

/** Why a programme cannot be rewritten. */
public final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the step at the origin. */
    public enum Reason {
        NOT_PIECEWISE,
        /** A product that has no small whole factor, and is no part of a convex quadratic that is pushed down. */
        PRODUCT,
        /** A standard deviation or the like that is pushed up. */
        ROOT_PUSHED_UP,
        /** A ratio that is not a limit by itself. */
        RATIO_IN_A_FORMULA,
        DENOMINATOR_CHANGES_SIGN,
        /** A ratio in a row that has an auxiliary column. It is linear only at a fixed value of that. */
        SOFT_RATIO,
        /** A big M is needed, and the model's limits give none. */
        NO_LIMIT
    }

    /** A limit that a column lacks. */
    public record MissingLimit(int column, Side side) {}

    private final Reason reason;
    private final transient Origin origin;
    private final transient List<MissingLimit> missing;

    public Obstacle(Reason reason, Origin origin) {
        this(reason, origin, List.of());
    }

    Obstacle(Reason reason, Origin origin, List<MissingLimit> missing) {
        super(reason + " at " + origin, null, false, false);
        this.reason = reason;
        this.origin = origin;
        this.missing = missing;
    }

    public Reason reason() {
        return reason;
    }

    public Origin origin() {
        return origin;
    }

    /** With all of these limits, nothing else stands in the way. */
    public List<MissingLimit> missing() {
        return missing;
    }
}

package leeway.result;

import java.util.Locale;

/** How much is known about a run. */
public enum Status {
    /** The plan is proven best, to within one part in a million. */
    OPTIMAL,
    /** The plan is the best that was found. */
    FEASIBLE,
    /** It is proven that there is no plan. */
    INFEASIBLE,
    /** No plan was found, and nothing is proven. */
    NOT_FOUND,
    /** The objective can improve without end. */
    UNBOUNDED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

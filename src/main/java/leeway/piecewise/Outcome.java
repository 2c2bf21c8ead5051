package leeway.piecewise;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What a step comes to: a number, unless it is one of Excel's errors.
 *
 * @param errors whole sums that are never below 0. The step is an error where any is above 0, and its sum then means nothing
 */
record Outcome(Sum sum, Set<Sum> errors) {
    static final Outcome ERROR = new Outcome(Sum.ZERO, Set.of(Sum.ONE));

    static Outcome of(Sum sum) {
        return new Outcome(sum, Set.of());
    }

    static Outcome of(double value) {
        return Double.isFinite(value) ? of(Sum.of(value)) : ERROR;
    }

    Outcome failingWhen(Collection<Sum> more) {
        Set<Sum> all = new LinkedHashSet<>(errors);
        all.addAll(more);
        all.remove(Sum.ZERO);
        return new Outcome(sum, all);
    }

    Sum errorCount() {
        return Sum.total(errors);
    }

    boolean isAlwaysError() {
        return errors.contains(Sum.ONE);
    }
}

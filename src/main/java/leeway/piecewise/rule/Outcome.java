package leeway.piecewise.rule;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import leeway.piecewise.node.Sum;

/**
 * What a step comes to: a number, unless it is one of Excel's errors.
 *
 * @param errors whole sums that are never below 0. The step is an error where any is above 0, and its sum then means nothing
 */
public record Outcome(Sum sum, Set<Sum> errors) {
    public static final Outcome ERROR = new Outcome(Sum.ZERO, Set.of(Sum.ONE));

    public static Outcome of(Sum sum) {
        return new Outcome(sum, Set.of());
    }

    public static Outcome of(double value) {
        return Double.isFinite(value) ? of(Sum.of(value)) : ERROR;
    }

    public Outcome failingWhen(Collection<Sum> more) {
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

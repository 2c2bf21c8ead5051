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
public record StepValue(Sum sum, Set<Sum> errors) {
    public static final StepValue ERROR = new StepValue(Sum.ZERO, Set.of(Sum.ONE));

    public static StepValue of(Sum sum) {
        return new StepValue(sum, Set.of());
    }

    public static StepValue of(double value) {
        return Double.isFinite(value) ? of(Sum.of(value)) : ERROR;
    }

    public StepValue failingWhen(Collection<Sum> more) {
        Set<Sum> all = new LinkedHashSet<>(errors);
        all.addAll(more);
        all.remove(Sum.ZERO);
        return new StepValue(sum, all);
    }

    Sum errorCount() {
        return Sum.total(errors);
    }

    boolean isAlwaysError() {
        return errors.contains(Sum.ONE);
    }
}

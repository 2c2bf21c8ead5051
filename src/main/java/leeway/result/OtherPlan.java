package leeway.result;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An alternative to a run's plan, or a point of the front.
 *
 * @param status {@link Status#OPTIMAL} if it is proven to be the next best, or to lie on the front
 */
public record OtherPlan(Status status, Plan plan) {
    static List<OtherPlan> changed(List<OtherPlan> plans, UnaryOperator<Plan> change) {
        return plans.stream()
                .map(other -> new OtherPlan(other.status, change.apply(other.plan)))
                .toList();
    }
}

package leeway.result;

/**
 * An alternative to a run's plan, or a point of the front.
 *
 * @param status {@link Status#OPTIMAL} if it is proven to be the next best, or to lie on the front
 */
public record OtherPlan(Status status, Plan plan) {}

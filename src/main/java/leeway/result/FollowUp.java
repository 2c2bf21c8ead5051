package leeway.result;

import java.util.List;

/**
 * The answers to the questions that were asked of a run.
 *
 * @param alternatives the best first
 * @param noMoreAlternatives whether it is proven that there are no others
 * @param whyNot for each binary variable, in the model's order
 * @param cutShort whether time ran out on any of them
 */
public record FollowUp(
        List<OtherPlan> alternatives, boolean noMoreAlternatives, List<WhyNot> whyNot, boolean cutShort) {
    public static final FollowUp NONE = new FollowUp(List.of(), false, List.of(), false);
}

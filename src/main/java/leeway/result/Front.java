package leeway.result;

import java.util.List;

/**
 * Plans in which the first objective cannot improve unless the second gets worse.
 *
 * @param points from the best first objective down
 * @param whole whether it is proven that there are no others
 * @param cutShort whether time ran out
 */
public record Front(List<OtherPlan> points, boolean whole, boolean cutShort) {
    public static final Front NONE = new Front(List.of(), false, false);
}

package leeway.anneal.core;

import leeway.crisp.Solution;

/**
 * What a search found, and how it got there.
 *
 * @param atPole whether the cost plunges beside the point, as it does where a divisor nears 0
 */
public record EngineResult(Solution solution, Trace trace, Agreement agreement, boolean atPole) {
    public EngineResult(Solution solution, Trace trace) {
        this(solution, trace, Agreement.NONE, false);
    }
}

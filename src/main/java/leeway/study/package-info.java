/** The order of work: goals, runs, scenarios, the trade-off and advice. Start at {@link leeway.study.Rounds}. Internal. */
@NullMarked
package leeway.study;

import org.jspecify.annotations.NullMarked;

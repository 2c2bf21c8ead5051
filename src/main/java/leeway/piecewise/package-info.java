/**
 * Rewrites a programme's formulas as linear rows, with whole numbers where they are needed. A {@code rule} turns each
 * step of a formula into a weighted sum of a few kinds of {@code node}, and each node then writes its own rows. Start at
 * {@link leeway.piecewise.Rewriting}. Internal.
 */
@NullMarked
package leeway.piecewise;

import org.jspecify.annotations.NullMarked;

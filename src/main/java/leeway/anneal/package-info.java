/**
 * The annealer's entry points, which choose a search for a crisp programme, and the paper's own algorithm. Nothing
 * here or below calls an LP or MIP solver. Internal.
 */
@NullMarked
package leeway.anneal;

import org.jspecify.annotations.NullMarked;

/** Sums that lose nothing to rounding, and the one rule for when a limit is kept. Internal. */
@NullMarked
package leeway.numeric;

import org.jspecify.annotations.NullMarked;

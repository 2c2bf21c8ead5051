/** Exact answers for linear programmes. An engine only makes claims; they count once they are checked here. Internal. */
@NullMarked
package leeway.exact;

import org.jspecify.annotations.NullMarked;

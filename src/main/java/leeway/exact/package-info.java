/**
 * Exact answers for linear programmes: ojAlgo finds them, and they count as proven once their duals check out.
 * Internal.
 */
@NullMarked
package leeway.exact;

import org.jspecify.annotations.NullMarked;

/** Which runs to make, derived goals, the trade-off and the advice. Internal. */
@NullMarked
package leeway.study;

import org.jspecify.annotations.NullMarked;

/** Finds the best plan for a problem. {@link leeway.solve.Policy} says by which engines, and in what time. Internal. */
@NullMarked
package leeway.solve;

import org.jspecify.annotations.NullMarked;

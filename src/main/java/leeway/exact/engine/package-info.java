/** The two engines that solve linear programmes: a dense simplex in Java, and HiGHS in a child process. Internal. */
@NullMarked
package leeway.exact.engine;

import org.jspecify.annotations.NullMarked;

/** Writes a crisp programme as a file that other solvers read. Internal. */
@NullMarked
package leeway.export;

import org.jspecify.annotations.NullMarked;

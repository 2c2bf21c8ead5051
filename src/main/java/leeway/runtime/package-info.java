/** Time limits, caps, stopping, and the threads that work runs on. Internal. */
@NullMarked
package leeway.runtime;

import org.jspecify.annotations.NullMarked;

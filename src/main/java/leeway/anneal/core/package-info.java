/** What every search shares: its effort, its restarts, its random choices, and the best point so far. Internal. */
@NullMarked
package leeway.anneal.core;

import org.jspecify.annotations.NullMarked;

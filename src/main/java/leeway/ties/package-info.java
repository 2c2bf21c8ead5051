/** Priorities, and the choice among equally good plans. Internal. */
@NullMarked
package leeway.ties;

import org.jspecify.annotations.NullMarked;

/** A fuzzy programme and a plan for it, as immutable values. This is the one place where memberships are defined. */
@NullMarked
package leeway.model;

import org.jspecify.annotations.NullMarked;

/** Trials of a plan with its uncertain numbers drawn, and the search for a plan that holds in a share of them. */
@NullMarked
package leeway.chance;

import org.jspecify.annotations.NullMarked;

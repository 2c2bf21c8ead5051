/** The hit-and-run walk, which anneals inside linear limits. Internal. */
@NullMarked
package leeway.anneal.walk;

import org.jspecify.annotations.NullMarked;

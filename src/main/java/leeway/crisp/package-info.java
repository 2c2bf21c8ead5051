/**
 * The crisp programmes that a fuzzy model is reduced to, and the linear algebra that both engines share. Internal.
 */
@NullMarked
package leeway.crisp;

import org.jspecify.annotations.NullMarked;

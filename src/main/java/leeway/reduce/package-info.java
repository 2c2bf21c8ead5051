/** What a run asks, as a {@link leeway.reduce.Problem}, and its reduction to crisp programmes. Nothing here searches. Internal. */
@NullMarked
package leeway.reduce;

import org.jspecify.annotations.NullMarked;

/** What follows a run: prices, steps, the trade-off, and the mends of a model with no plan. Internal. */
@NullMarked
package leeway.advice;

import org.jspecify.annotations.NullMarked;

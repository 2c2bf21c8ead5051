/** Formulas of the variables, compiled to weighted sums and the non-linear steps between them. Internal. */
@NullMarked
package leeway.graph;

import org.jspecify.annotations.NullMarked;

/**
 * The few kinds of quantity that every rewritten formula is made of, and the rows that each one writes. Internal.
 */
@NullMarked
package leeway.piecewise.node;

import org.jspecify.annotations.NullMarked;

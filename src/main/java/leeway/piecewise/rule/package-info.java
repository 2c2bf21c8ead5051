/**
 * One rule for each kind of step in a formula. Each gives a weighted sum of nodes that equals the step. Internal.
 */
@NullMarked
package leeway.piecewise.rule;

import org.jspecify.annotations.NullMarked;

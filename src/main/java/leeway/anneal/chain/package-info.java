/** The Metropolis chain and its moves, for whole numbers, orderings and formulas. Internal. */
@NullMarked
package leeway.anneal.chain;

import org.jspecify.annotations.NullMarked;

/**
 * Simulated annealing over crisp programmes, and the paper's own algorithm. Nothing here calls an LP or MIP solver.
 * Internal.
 */
@NullMarked
package leeway.anneal;

import org.jspecify.annotations.NullMarked;

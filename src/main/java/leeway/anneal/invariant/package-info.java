/** A programme as a graph of nodes, in which a move costs only what it changes. Internal. */
@NullMarked
package leeway.anneal.invariant;

import org.jspecify.annotations.NullMarked;

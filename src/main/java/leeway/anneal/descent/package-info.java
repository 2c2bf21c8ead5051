/** The local descent that takes a non-linear search to the bottom of its basin. Internal. */
@NullMarked
package leeway.anneal.descent;

import org.jspecify.annotations.NullMarked;

/** What becomes of a model when the analyst retypes a Bound or a Deviation, and of results when their plans are revised. */
@NullMarked
package leeway.edit;

import org.jspecify.annotations.NullMarked;

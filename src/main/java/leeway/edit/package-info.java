/** What becomes of a model when the analyst retypes a Bound or a Deviation. All advice is about such edits. */
@NullMarked
package leeway.edit;

import org.jspecify.annotations.NullMarked;

/** Excel's formula language, from text to a tree. Internal. */
@NullMarked
package leeway.formula.syntax;

import org.jspecify.annotations.NullMarked;

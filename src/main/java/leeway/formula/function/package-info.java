/** Excel's functions and operators. Internal. */
@NullMarked
package leeway.formula.function;

import org.jspecify.annotations.NullMarked;

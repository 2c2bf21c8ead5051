/** Excel's functions and operators. Internal. */
@NullMarked
package leeway.workbook.formula.function;

import org.jspecify.annotations.NullMarked;

/**
 * Works out a workbook's formulas as Excel would, and compiles those that depend on the variables. It knows nothing of
 * the file format. Internal.
 */
@NullMarked
package leeway.formula;

import org.jspecify.annotations.NullMarked;

/** Works out a workbook's formulas with POI, and compiles those that depend on the variables. Internal. */
@NullMarked
package leeway.workbook.formula;

import org.jspecify.annotations.NullMarked;

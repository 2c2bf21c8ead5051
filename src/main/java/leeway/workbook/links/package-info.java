/** Keeps the analyst's formulas and charts on the same figures when the result sheets are written again. Internal. */
@NullMarked
package leeway.workbook.links;

import org.jspecify.annotations.NullMarked;

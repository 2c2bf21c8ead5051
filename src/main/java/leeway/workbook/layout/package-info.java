/** Reads the model from its sheet, in either layout: a column for each variable, or blocks. Internal. */
@NullMarked
package leeway.workbook.layout;

import org.jspecify.annotations.NullMarked;

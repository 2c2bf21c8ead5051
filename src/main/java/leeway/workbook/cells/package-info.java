/** The cells of an open workbook, as typed values with addresses. Internal. */
@NullMarked
package leeway.workbook.cells;

import org.jspecify.annotations.NullMarked;

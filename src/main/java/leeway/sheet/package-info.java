/** The cells of an open workbook, as typed values with addresses. Internal. */
@NullMarked
package leeway.sheet;

import org.jspecify.annotations.NullMarked;

/** Tables that set plans side by side, which several result sheets share. */
@NullMarked
package leeway.workbook.report.table;

import org.jspecify.annotations.NullMarked;

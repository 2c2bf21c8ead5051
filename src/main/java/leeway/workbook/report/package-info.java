/** The sheets that show results. Internal. */
@NullMarked
package leeway.workbook.report;

import org.jspecify.annotations.NullMarked;

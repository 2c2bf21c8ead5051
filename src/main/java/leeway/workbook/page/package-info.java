/** A sheet that Leeway writes, described without regard to the file format. Internal. */
@NullMarked
package leeway.workbook.page;

import org.jspecify.annotations.NullMarked;

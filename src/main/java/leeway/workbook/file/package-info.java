/** Workbooks as files: their formats, limits, passwords and safe saving. Internal. */
@NullMarked
package leeway.workbook.file;

import org.jspecify.annotations.NullMarked;

/** Workbooks as files: their formats, limits, passwords and safe saving. Internal. */
@NullMarked
package leeway.xlsx.file;

import org.jspecify.annotations.NullMarked;

/** Reads all that a workbook asks for: its model, its settings and its scenarios. Internal. */
@NullMarked
package leeway.workbook.read;

import org.jspecify.annotations.NullMarked;

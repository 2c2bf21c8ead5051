/** Reads the cells that an analyst marks as uncertain, and compiles the rows that they reach. */
@NullMarked
package leeway.workbook.uncertain;

import org.jspecify.annotations.NullMarked;

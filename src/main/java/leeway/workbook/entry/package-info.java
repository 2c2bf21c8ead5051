/**
 * Reads one cell as a name, a keyword, a number or a range. What is ambiguous is an error that names the cell.
 * Internal.
 */
@NullMarked
package leeway.workbook.entry;

import org.jspecify.annotations.NullMarked;

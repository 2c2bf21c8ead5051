/** What is added to a plan for the analyst's eyes alone: settled rows, and the cells that are only shown. */
@NullMarked
package leeway.workbook.display;

import org.jspecify.annotations.NullMarked;

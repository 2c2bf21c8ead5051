/** The names of a block's members, from the labels of the analyst's own tables. */
@NullMarked
package leeway.workbook.labels;

import org.jspecify.annotations.NullMarked;

/** Leeway's own sheets, from a workbook to its models and from the results back. Internal. */
@NullMarked
package leeway.workbook;

import org.jspecify.annotations.NullMarked;

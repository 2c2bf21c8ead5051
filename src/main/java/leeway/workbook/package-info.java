/**
 * Workbooks, from the file to the model and from the results to the file. The only place where POI appears. Internal.
 */
@NullMarked
package leeway.workbook;

import org.jspecify.annotations.NullMarked;

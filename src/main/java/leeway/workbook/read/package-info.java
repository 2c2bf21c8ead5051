/** Reads the Model, Settings and Scenarios sheets. What is ambiguous is an error that names its cell. Internal. */
@NullMarked
package leeway.workbook.read;

import org.jspecify.annotations.NullMarked;

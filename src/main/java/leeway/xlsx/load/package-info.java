/** Fills a book from a file: an .xlsx package as a stream, sheet by sheet, and an .xls through POI. Internal. */
@NullMarked
package leeway.xlsx.load;

import org.jspecify.annotations.NullMarked;

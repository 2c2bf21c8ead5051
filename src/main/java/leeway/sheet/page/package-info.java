/** A sheet that Leeway writes, described without regard to the file format. Internal. */
@NullMarked
package leeway.sheet.page;

import org.jspecify.annotations.NullMarked;

/** Many workbooks at once: finding them, solving them in parallel, resuming, and the summary. Internal. */
@NullMarked
package leeway.batch;

import org.jspecify.annotations.NullMarked;

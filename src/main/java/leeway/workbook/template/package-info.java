/** The sheets that an analyst fills in: the template, and the model sheet that an import makes. Internal. */
@NullMarked
package leeway.workbook.template;

import org.jspecify.annotations.NullMarked;

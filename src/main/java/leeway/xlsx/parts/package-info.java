/** An .xlsx or .xlsm file as a package of XML parts and the links between them. Internal. */
@NullMarked
package leeway.xlsx.parts;

import org.jspecify.annotations.NullMarked;

/** How a function declares its parameters, and what it is called with. Internal. */
@NullMarked
package leeway.formula.call;

import org.jspecify.annotations.NullMarked;

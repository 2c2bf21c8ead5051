/** What a formula can come to, and Excel's rules for turning one kind of value into another. Internal. */
@NullMarked
package leeway.formula.value;

import org.jspecify.annotations.NullMarked;

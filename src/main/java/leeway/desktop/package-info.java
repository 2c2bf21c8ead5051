/** What a double-click on the jar does. Internal. */
@NullMarked
package leeway.desktop;

import org.jspecify.annotations.NullMarked;

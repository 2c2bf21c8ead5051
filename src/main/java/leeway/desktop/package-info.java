/** What a double-click on the jar or the launcher does. Internal. */
@NullMarked
package leeway.desktop;

import org.jspecify.annotations.NullMarked;

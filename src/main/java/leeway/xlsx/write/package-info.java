/**
 * Puts pages into a workbook. An .xlsx package is edited part by part, because a round trip through POI rewrites every
 * sheet; so the user's parts come through byte for byte. Internal.
 */
@NullMarked
package leeway.xlsx.write;

import org.jspecify.annotations.NullMarked;

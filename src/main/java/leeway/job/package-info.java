/**
 * The one way from a file to a solved file, and to an imported one. The command line, the batch and the window all go
 * through it. Internal.
 */
@NullMarked
package leeway.job;

import org.jspecify.annotations.NullMarked;

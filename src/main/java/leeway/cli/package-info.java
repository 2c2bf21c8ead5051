/** The command line. Its commands, flags, exit codes and JSON are released; its classes are internal. */
@NullMarked
package leeway.cli;

import org.jspecify.annotations.NullMarked;

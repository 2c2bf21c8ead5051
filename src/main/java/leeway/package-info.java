/**
 * Leeway as a library. {@link leeway.Leeway} is the entry point. This package, {@code leeway.model} and {@code
 * leeway.result} are the API; every other package is internal and may change.
 */
@NullMarked
package leeway;

import org.jspecify.annotations.NullMarked;

/** What solving a model gives, as immutable records. Programs read them; only Leeway constructs them. */
@NullMarked
package leeway.result;

import org.jspecify.annotations.NullMarked;

/** Models, runs and numbers in plain English, for the result sheets and the console alike. Internal. */
@NullMarked
package leeway.words;

import org.jspecify.annotations.NullMarked;

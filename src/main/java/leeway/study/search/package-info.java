/**
 * Answers one problem about a fuzzy model, by reducing it to crisp programmes, and rechecks every plan. Internal.
 */
@NullMarked
package leeway.study.search;

import org.jspecify.annotations.NullMarked;

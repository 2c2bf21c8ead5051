/** The questions that follow a plan. Each edits the model, solves it again from the known plans, and compares. */
@NullMarked
package leeway.question;

import org.jspecify.annotations.NullMarked;

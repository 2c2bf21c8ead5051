/** Carries a saved Excel Solver or OpenSolver model over to a Leeway model sheet. Internal. */
@NullMarked
package leeway.workbook.solver;

import org.jspecify.annotations.NullMarked;

package leeway.study.search;

import leeway.anneal.Annealed;
import org.jspecify.annotations.Nullable;
import leeway.crisp.Programme;
/** An engine, ready to solve crisp programmes. The exact engine's trace is empty. */
@FunctionalInterface
interface Solver {
    Annealed solve(Programme programme, double @Nullable [] start);
}

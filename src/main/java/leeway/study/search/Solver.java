package leeway.study.search;

import leeway.anneal.core.Annealed;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;

/** An engine, ready to solve crisp programmes. The exact engine's trace is empty. */
@FunctionalInterface
interface Solver {
    Annealed solve(Programme programme, double @Nullable [] start);
}

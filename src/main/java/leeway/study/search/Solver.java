package leeway.study.search;

import leeway.anneal.core.EngineResult;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;

/** An engine, ready to solve crisp programmes. The exact engine has no statistics. */
@FunctionalInterface
interface Solver {
    EngineResult solve(Programme programme, double @Nullable [] start);
}

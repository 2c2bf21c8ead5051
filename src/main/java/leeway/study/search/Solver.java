package leeway.study.search;

import leeway.anneal.core.EngineResult;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;

/** An engine, ready to solve crisp programmes. The exact engine has no statistics. */
@FunctionalInterface
interface Solver {
    EngineResult solve(Programme programme, double @Nullable [] start);

    /** Whether it proves what it finds. */
    default boolean isExact() {
        return false;
    }

    /** Whether it solves this very programme. If not, it solves one that is the same only where the start's auxiliary columns are. */
    default boolean takesAsItIs(Programme programme) {
        return true;
    }
}

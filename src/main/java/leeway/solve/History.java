package leeway.solve;

import leeway.crisp.Solution;
import leeway.reduce.Form;
import leeway.runtime.Cutoff;
import org.jspecify.annotations.Nullable;

/**
 * How the engines came to an answer together.
 *
 * @param annealed the plan that the annealer found unaided
 * @param exact the same of the exact engine
 * @param withdrawn whether the exact engine claimed something that a plan disproved
 * @param cutoff what cut the search short; null if more time would not help
 */
public record History(
        Form form,
        double @Nullable [] annealed,
        Solution.@Nullable Found exact,
        boolean withdrawn,
        @Nullable Cutoff cutoff) {

    /** That of one engine's own answer, which says nothing of the problem's form. */
    static final History NONE =
            new History(new Form(false, false, 0, null, false, false, false, false), null, null, false, null);

    History withWithdrawn(boolean isWithdrawn) {
        return new History(form, annealed, exact, isWithdrawn, cutoff);
    }

    History withCutoff(@Nullable Cutoff why) {
        return new History(form, annealed, exact, withdrawn, why);
    }
}

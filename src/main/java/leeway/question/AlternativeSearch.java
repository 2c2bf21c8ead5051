package leeway.question;

import java.util.List;
import leeway.model.Variable;
import leeway.result.OtherPlan;
import leeway.runtime.Budget;

/** A search for the plans that come after a run's own. */
sealed interface AlternativeSearch permits NextBest, NearbyPlans {
    static AlternativeSearch of(AskedRun run, int wanted, Budget budget) {
        boolean hasWholeNumbers = run.variables().stream().anyMatch(Variable::whole);
        return hasWholeNumbers ? new NextBest(run, wanted, budget) : new NearbyPlans(run, wanted, budget);
    }

    /** For the run as it ended, which a plan that was found since may have changed. */
    List<OtherPlan> alternativesTo(AskedRun run);

    boolean provesThereAreNoMore(AskedRun run);
}

package leeway.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.chance.ConfidenceRun;
import leeway.chance.Trials;
import leeway.edit.PlanRevision;
import leeway.model.Model;
import leeway.model.Uncertainty;
import leeway.result.Chance;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.DerivedGoals;
import leeway.solve.KnownPlans;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** The trials of one model's plans, and its run for a Confidence. A model with nothing uncertain has neither. */
final class ChancesUnderWay {
    private final Portfolio portfolio;
    private final @Nullable Trials trials;
    private final Allowance ofConfidence;
    private @Nullable ConfidenceRun confidenceRun;

    ChancesUnderWay(Portfolio portfolio, Uncertainty uncertainty) {
        this.portfolio = portfolio;
        Model own = portfolio.subtotals().original();
        trials = uncertainty.drawsAnythingIn(own)
                ? new Trials(own, uncertainty, portfolio.settings().seed())
                : null;
        ofConfidence = new Allowance(portfolio.settings().timeLimit());
    }

    /** How many Time limits they may take. */
    int kinds() {
        if (trials == null) {
            return 0;
        }
        return portfolio.settings().confidence() == null ? 1 : 2;
    }

    /** If the search has been made with these goals, it only looks over the plans that have been found since. */
    void seekConfidence(DerivedGoals goals, List<KnownPlans.Known> plansOfRuns, Budget turn) {
        if (trials == null || portfolio.settings().confidence() == null) {
            return;
        }
        Model typed = portfolio.subtotals().widened();
        Model model = DerivedGoals.areNeeded(typed, false) ? goals.model() : typed;
        ConfidenceRun earlier = confidenceRun;
        boolean isCurrent = earlier != null && earlier.isOf(model);
        ConfidenceRun run = isCurrent ? Objects.requireNonNull(earlier) : new ConfidenceRun(model, portfolio, trials);
        portfolio.progress().begin("confidence");
        confidenceRun = ofConfidence.spend(turn, 1, budget -> {
            if (!isCurrent) {
                Optional.ofNullable(earlier).ifPresent(run::inherit);
                run.search(budget);
            }
            run.review(plansOfRuns, budget);
            return run;
        });
    }

    Optional<Run> run() {
        return Optional.ofNullable(confidenceRun).map(run -> run.toRun(ofConfidence.spent()));
    }

    Results tried(Results results, Budget turn) {
        if (trials == null) {
            return results;
        }
        portfolio.progress().begin("trials");
        return trying(trials, turn).of(results, results.model());
    }

    Run tried(Run run, Budget turn) {
        return trials == null ? run : trying(trials, turn).of(run);
    }

    private PlanRevision trying(Trials ofModel, Budget turn) {
        Budget budget = turn.part(Math.max(portfolio.settings().timeLimit(), Caps.LEAST_SOLVING_SECONDS));
        return new PlanRevision(
                plan -> withChance(plan, ofModel.of(plan, budget)), plan -> Trials.notesOn(plan, budget.limit()));
    }

    private static Plan withChance(Plan plan, @Nullable Chance chance) {
        return new Plan(plan.values(), plan.satisfaction(), plan.rows(), plan.z(), plan.levels(), plan.shown(), chance);
    }
}

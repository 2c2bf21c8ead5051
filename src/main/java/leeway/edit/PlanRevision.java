package leeway.edit;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import leeway.model.Model;
import leeway.result.FollowUp;
import leeway.result.Front;
import leeway.result.OtherPlan;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;

/**
 * Adds to each plan of some results what was not known when it was found.
 *
 * @param furtherNotes tells what a run must say of its revised plan
 */
public record PlanRevision(UnaryOperator<Plan> change, Function<Plan, List<String>> furtherNotes) {
    /** The plans of the runs are revised first, in case time runs out. */
    public Results of(Results results, Model newModel) {
        List<Run> runs = results.runs().stream().map(this::of).toList();
        OwnPlan own = results.ownPlan();
        Front front = results.front();
        return new Results(
                results.scenario(),
                newModel,
                results.settings(),
                results.derivedGoals(),
                runs,
                results.tradeOff(),
                own == null ? null : new OwnPlan(change.apply(own.plan()), own.broken()),
                results.payOffs(),
                results.outline(),
                new Front(of(front.points()), front.whole(), front.cutShort()));
    }

    public Run of(Run run) {
        if (run.plan() == null) {
            return run;
        }
        Plan plan = change.apply(run.plan());
        List<String> notes = Stream.concat(run.notes().stream(), furtherNotes.apply(plan).stream())
                .toList();
        FollowUp asked = run.followUp();
        FollowUp revised =
                new FollowUp(of(asked.alternatives()), asked.noMoreAlternatives(), asked.whyNot(), asked.cutShort());
        return new Run(
                run.threshold(),
                run.status(),
                run.engine(),
                plan,
                run.gap(),
                run.seconds(),
                run.search(),
                run.advice(),
                notes,
                revised,
                run.safety());
    }

    private List<OtherPlan> of(List<OtherPlan> plans) {
        return plans.stream()
                .map(other -> new OtherPlan(other.status(), change.apply(other.plan())))
                .toList();
    }
}

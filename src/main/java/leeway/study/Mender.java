package leeway.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.crisp.Solution;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Model;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Status;
import leeway.study.search.Answer;
import leeway.study.search.Planner;
import leeway.study.search.Question;
import org.jspecify.annotations.Nullable;

/** Says why a run has no plan, and what would give it one. Each change is typed in and tried before it is offered. */
final class Mender {
    /** A derived goal or a formula may move with a Bound, and take back some of the room that it gave. */
    private static final int MOST_ROUNDS = 5;

    private record Place(Input bound, Side side) {}

    private final Question blocked;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Planner planner;
    private final Deadline deadline;

    /** The plan that the changes were last made for. */
    private double[] witness = new double[0];

    private Mender(Question blocked, Reruns reruns, Planner planner, Deadline deadline) {
        this.blocked = blocked;
        this.reruns = reruns;
        this.planner = planner;
        this.deadline = deadline;
        retyping = reruns.retyping();
    }

    static Advice advise(Verdict verdict, Reruns reruns, Planner planner, Deadline deadline) {
        Answer answer = verdict.decisive();
        Question question = answer.question();
        if (answer.solution() instanceof Solution.Unbounded unbounded) {
            List<Variable> variables = question.model().variables();
            return new Advice.Limit(IntStream.range(0, variables.size())
                    .filter(j -> unbounded.ray()[j] != 0)
                    .mapToObj(j -> variables.get(j).name())
                    .toList());
        }
        // No threshold has a plan while the goals cannot be derived.
        Double lower =
                verdict.goals().failure() == null ? lowerThreshold(question, planner, deadline.share(0.3)) : null;
        List<Change> changes = new Mender(question, reruns, planner, deadline.share(0.6)).leastChanges();
        Conflict conflict =
                verdict.status() == Status.INFEASIBLE ? new ConflictFinder(question, planner, deadline).find() : null;
        return new Advice.Mend(conflict, changes, lower);
    }

    private static @Nullable Double lowerThreshold(Question question, Planner planner, Deadline deadline) {
        if (!(question instanceof Question.Optimise run) || run.threshold() == 0) {
            return null;
        }
        Double highest = TradeOffs.levelOf(
                planner.answer(Question.Satisfy.highestThresholdOf(run), Planner.Purpose.ADVICE, deadline));
        return highest != null && highest < run.threshold() ? highest : null;
    }

    private List<Change> leastChanges() {
        Map<Place, Loosening> total = new LinkedHashMap<>();
        Question question = blocked;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Map<Place, Loosening> needed = loosenings(question);
            if (needed.isEmpty()) {
                break;
            }
            // Later rounds overshoot, or they would only close in on a limit that keeps moving.
            double overshoot = Math.pow(2, round);
            needed.forEach((place, more) -> total.merge(place, more.times(overshoot), Loosening::plus));
            List<Loosening> least = List.copyOf(total.values());
            Model retyped = retyping.after(boundEdits(least)).orElse(null);
            if (retyped == null || movesBothWays(least)) {
                break;
            } else if (witnessSuffices(retyped)) {
                return changes(least);
            }
            Answer again = reruns.answer(retyped, deadline.share(0.5)).orElse(null);
            if (again == null || again.status() == Status.UNBOUNDED) {
                break;
            } else if (again.values() != null) {
                return changes(least);
            }
            question = again.question();
        }
        return List.of();
    }

    /** Empty if none is found. */
    private Map<Place, Loosening> loosenings(Question question) {
        ElasticProgramme.Relief relief = ElasticProgramme.solve(question, retyping, planner, deadline.share(0.6))
                .orElse(null);
        if (relief == null) {
            return Map.of();
        }
        witness = relief.plan();
        Map<Place, Loosening> needed = new LinkedHashMap<>();
        for (ElasticProgramme.Stretch stretch : relief.stretches()) {
            Loosening.of(stretch, retyping, question.outlook())
                    .ifPresent(one -> needed.merge(new Place(one.bound(), one.side()), one, Loosening::orMore));
        }
        return needed;
    }

    /** A cell that holds one number cannot take a lower and a higher one. */
    private boolean movesBothWays(List<Loosening> loosenings) {
        return loosenings.stream().map(Loosening::bound).distinct().count() < loosenings.size();
    }

    /** The changes in short numbers and with Deviations to choose, as far as those give a plan too. */
    private List<Change> changes(List<Loosening> least) {
        List<Loosening> shown =
                least.stream().map(one -> one.roundedOutwards(retyping)).toList();
        if (!shown.equals(least) && !givesPlan(boundEdits(shown))) {
            shown = least;
        }
        if (shown.stream().anyMatch(Loosening::offersDeviation)
                && !givesPlan(
                        shown.stream().map(one -> one.deviationEdit(retyping)).toList())) {
            shown = shown.stream().map(Loosening::withoutDeviation).toList();
        }
        List<Change> changes = new ArrayList<>();
        for (int k = 0; k < least.size(); k++) {
            changes.add(least.get(k).change(shown.get(k), retyping));
        }
        return List.copyOf(changes);
    }

    private List<Edit> boundEdits(List<Loosening> loosenings) {
        return loosenings.stream().map(one -> one.boundEdit(retyping)).toList();
    }

    private boolean givesPlan(List<Edit> edits) {
        Model retyped = retyping.after(edits).orElse(null);
        if (retyped == null) {
            return false;
        }
        return witnessSuffices(retyped)
                || reruns.answer(retyped, deadline.share(0.5))
                        .map(Answer::values)
                        .isPresent();
    }

    /** A linear model is quick to solve again, which also shows if it is then unbounded. Others may take long. */
    private boolean witnessSuffices(Model retyped) {
        boolean quick = planner.proves(blocked) && !retyped.hasWholeNumbers();
        return !quick
                && !reruns.restOnDerivedGoals()
                && blocked.withModel(retyped).isPlan(witness);
    }
}

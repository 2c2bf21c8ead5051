package leeway.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.anneal.core.SearchStatistics;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.reduce.Form;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.runtime.Cutoff;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a problem, by one engine or by both.
 *
 * @param solution its point is a rechecked plan. Its bound is on the problem's loss
 * @param engine whose solution it is
 * @param statistics the annealer's, in satisfaction or in Z
 */
public record Answer(Problem problem, Solution solution, Engine engine, SearchStatistics statistics, History history) {
    /** A plan that is this far below a bound has disproved it. */
    private static final double DISPROVED = Gaps.PROVEN / 2;

    /** A plan beats an unproven one by this much. Moving a plan off an edge may cost half as much. */
    private static final double BETTER = Gaps.PROVEN / 10;

    /** Only the annealer's plan that is this near the exact one is shown in its place. */
    private static final double AS_GOOD = Gaps.PROVEN / 50;

    /** A gap below this is rounding. */
    private static final double NO_GAP = 1e-12;

    static Answer none(Problem problem, Engine engine) {
        return of(problem, new Solution.NotFound(), engine);
    }

    static Answer of(Problem problem, Solution solution, Engine engine) {
        return new Answer(problem, solution, engine, SearchStatistics.NONE, History.NONE);
    }

    /** What cut any of these searches short. */
    public static Optional<Cutoff> firstCutoff(List<Answer> answers) {
        return answers.stream()
                .map(answer -> answer.history.cutoff())
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The two engines' answers as one. The annealer's plan is preferred if it is as good as proven. */
    static Answer joint(Form form, Answer annealed, Answer exact) {
        Answer searched = annealed.isOverruledBy(exact) ? none(annealed.problem, Engine.ANNEAL) : annealed;
        double[] plan = searched.values();
        Solution.Found proof = exact.solution instanceof Solution.Found found ? found : null;
        boolean withdrawn = plan != null && exact.isDisprovedBy(plan);
        double bound = withdrawn ? Double.NEGATIVE_INFINITY : exact.bound();
        boolean annealerWins = searched.loss() < exact.loss()
                || (plan != null
                        && (searched.loss() == exact.loss() || Gaps.of(exact.problem, plan, bound) <= AS_GOOD));
        Answer winner = annealerWins ? searched : exact;
        Solution solution = winner.solution;
        if (solution instanceof Solution.Found found) {
            Solution.Found placed =
                    proof != null && !withdrawn && proof.vertex().unique() ? found.at(proof.vertex()) : found;
            solution = placed.withBound(bound, exact.isUnconfirmed());
        }
        History history = new History(form, plan, proof, withdrawn, null);
        return new Answer(exact.problem, solution, winner.engine, searched.statistics, history);
    }

    /** A ray never overrules a checked proof, and nor does a plan that dodges a step. */
    private boolean isOverruledBy(Answer exact) {
        if (solution instanceof Solution.Found found) {
            return exact.status() != Status.NOT_FOUND && problem.dodgesAStep(found.point());
        }
        return solution instanceof Solution.Unbounded
                && (Double.isFinite(exact.bound()) || exact.solution instanceof Solution.Infeasible);
    }

    private boolean isDisprovedBy(double[] plan) {
        return solution instanceof Solution.Infeasible || Gaps.of(problem, plan, bound()) < -DISPROVED;
    }

    public double @Nullable [] values() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    double bound() {
        return solution instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
    }

    /** Infinite if it has no plan. */
    double loss() {
        if (solution instanceof Solution.Found found) {
            return problem.loss(found.point());
        }
        return solution instanceof Solution.Unbounded ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** The satisfaction or the objective that its plan reaches; null if it has none. */
    public @Nullable Double reached() {
        return values() == null ? null : problem.reported(loss());
    }

    public @Nullable Double gap() {
        if (solution instanceof Solution.Found found && Double.isFinite(found.bound())) {
            double gap = Gaps.of(problem, found.point(), found.bound());
            return gap < NO_GAP ? 0 : Math.min(gap, Double.MAX_VALUE);
        }
        return null;
    }

    public Status status() {
        if (solution instanceof Solution.Found) {
            Double gap = gap();
            return gap != null && gap <= Gaps.PROVEN ? Status.OPTIMAL : Status.FEASIBLE;
        } else if (solution instanceof Solution.Unbounded) {
            return Status.UNBOUNDED;
        }
        return solution instanceof Solution.Infeasible ? Status.INFEASIBLE : Status.NOT_FOUND;
    }

    /** Whether something is left to search for. */
    public boolean isOpen() {
        Status status = status();
        return status == Status.FEASIBLE || status == Status.NOT_FOUND;
    }

    /** Whether its proof, or its gap, rests on one search that Leeway cannot check. */
    public boolean isUnconfirmed() {
        return solution.unconfirmed();
    }

    /** Whether its satisfaction is 1, which no plan can better. */
    boolean meetsEverything() {
        return problem instanceof MaxMin && values() != null && loss() <= -1 + Gaps.PROVEN;
    }

    /** A satisfaction of 1 is its own proof. */
    Answer provenIfItMeetsEverything() {
        return meetsEverything() && (isOpen() || isUnconfirmed()) ? withBound(-1, false) : this;
    }

    /** Whether a plan is better than this answer's by more than rounding. Any plan beats having none. */
    boolean isBeatenBy(double[] plan) {
        if (values() == null) {
            return status() != Status.UNBOUNDED;
        }
        return Gaps.of(problem, plan, loss()) < -(isOpen() ? BETTER : Gaps.PROVEN);
    }

    /** This one wins a tie. */
    Answer orBetter(Answer other) {
        return other.loss() < loss() ? other : this;
    }

    /** As {@link #orBetter}, but a later search that found nothing either may know more of why. */
    Answer orLater(Answer later) {
        return status() == Status.NOT_FOUND ? later : orBetter(later);
    }

    /** The same plan with another bound, and no claim to be the only one. */
    Answer withBound(double bound, boolean unconfirmed) {
        if (!(solution instanceof Solution.Found found)) {
            return this;
        }
        Solution bounded = Solution.Found.unproven(found.point()).withBound(bound, unconfirmed);
        return new Answer(problem, bounded, engine, statistics, history);
    }

    /** The same answer with another plan. A verdict that the plan disproves is withdrawn. */
    public Answer with(double[] plan, Engine finder) {
        boolean disproved = isDisprovedBy(plan);
        Solution moved = solution instanceof Solution.Found found && !disproved
                ? found.movedTo(plan)
                : Solution.Found.unproven(plan);
        return new Answer(problem, moved, finder, statistics, history.withWithdrawn(history.withdrawn() || disproved));
    }

    Answer with(History other) {
        return new Answer(problem, solution, engine, statistics, other);
    }

    /** Once the exact engine has searched again, from this answer's plan. It is credited only if it has bettered the plan. */
    Answer afterSecondProof(Answer again) {
        if (!(again.solution instanceof Solution.Found proof)) {
            return this;
        }
        Answer proven = new Answer(problem, proof, Engine.EXACT, statistics, history.withWithdrawn(false));
        if (isBeatenBy(proof.point())) {
            return proven;
        }
        return Double.isInfinite(proof.bound()) ? this : proven.with(Objects.requireNonNull(values()), engine);
    }

    /** As the answer to a problem that has no plan which this one lacks, and perhaps only the first of its variables. */
    public Answer about(Problem other) {
        int width = other.model().variables().size();
        if (solution instanceof Solution.Found found && found.point().length > width) {
            return new Answer(other, found.movedTo(Arrays.copyOf(found.point(), width)), engine, statistics, history);
        }
        return new Answer(other, solution, engine, statistics, history);
    }

    /** As the answer to a problem whose goal is what this one has reached. Its plan meets that goal, or there is none. */
    public Answer asGoalOf(Problem other) {
        SearchStatistics withoutStages = new SearchStatistics(List.of(), statistics.agreement(), statistics.atPole());
        return new Answer(other, solution, engine, withoutStages, history).withBound(-1, false);
    }

    /** What the exact engine settled by itself, if it did. */
    Optional<Answer> proof() {
        return Optional.ofNullable(history.exact())
                .filter(found -> !history.withdrawn())
                .map(found -> of(problem, found, Engine.EXACT))
                .filter(proof -> !proof.isOpen());
    }
}

package leeway.ties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import leeway.model.Model;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Cutoff;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;

/** A max-min run with priorities. Each level is made as good as it can be, and is {@link HeldLevels held} there while the next is. */
final class PriorityLevels {
    private static final double FULLY_MET = 1 - 1e-9;

    private final MaxMin whole;
    private final Portfolio portfolio;
    private final List<LexicographicSolve> solved = new ArrayList<>();
    private final List<Integer> heldRows = new ArrayList<>();
    private HeldLevels held;

    PriorityLevels(MaxMin whole, Portfolio portfolio) {
        this.whole = whole;
        this.portfolio = portfolio;
        held = HeldLevels.none(MembershipBounds.of(whole));
    }

    LexicographicSolve solve(boolean pursueObjective, Budget budget) {
        List<Integer> priorities = whole.levels();
        for (int k = 0; k < priorities.size(); k++) {
            int levelsLeft = priorities.size() - k;
            MaxMin level = problemOf(
                    priorities.get(k), k == 0 ? whole.model() : held.bounds().floored());
            LexicographicSolve step = solveLevel(level, levelsLeft == 1 && pursueObjective, budget.turn(levelsLeft));
            solved.add(step);
            double[] plan = step.answer().values();
            if (plan == null || levelsLeft == 1) {
                break;
            }
            heldRows.addAll(level.softRows());
            held = held.and(
                    level.softRows(),
                    plan,
                    step.answer().history().form(),
                    programme -> portfolio.solve(step.answer(), unused -> programme, budget));
        }
        return joined();
    }

    private MaxMin problemOf(int level, Model model) {
        return whole.withModel(model).atLevel(level);
    }

    private LexicographicSolve solveLevel(MaxMin level, boolean pursueObjective, Budget budget) {
        LexicographicSolve step = held.shares().isEmpty()
                ? LexicographicSolve.single(level, pursueObjective, portfolio, budget)
                : amongChoices(level, pursueObjective, budget);
        return step.answer().values() == null && !solved.isEmpty() ? fallenBack(step) : step;
    }

    /** {@code level} has the shares of the held levels as further variables. The answer has not. */
    private LexicographicSolve amongChoices(MaxMin level, boolean pursueObjective, Budget budget) {
        if (!Policy.mayProve(last().answer().history().form(), portfolio.settings())) {
            // The annealer seldom finds another choice, so it first makes the best of the one in hand.
            portfolio.answer(withChoiceOf(lastPlan(), level), Policy.Purpose.RUN, budget.share(Caps.ONE_OF_SEVERAL));
        }
        LexicographicSolve wide =
                LexicographicSolve.single(level, pursueObjective, portfolio.widened(held::completed), budget);
        Answer answer = narrowed(wide.answer(), level);
        return new LexicographicSolve(
                answer,
                List.of(narrowed(wide.searches().get(0), level)),
                answer,
                true,
                wide.cutoff(),
                wide.tiesCutoff());
    }

    /** A bound on all choices is a bound on the one that the answer has made. */
    private Answer narrowed(Answer answer, MaxMin level) {
        return answer.about(withChoiceOf(Objects.requireNonNullElse(answer.values(), lastPlan()), level));
    }

    /** The level's problem if every earlier row keeps the very membership that a plan gives it. */
    private Problem withChoiceOf(double[] plan, MaxMin level) {
        return level.withModel(
                MembershipBounds.of(whole).keeping(heldRows, plan).floored());
    }

    private LexicographicSolve last() {
        return solved.get(solved.size() - 1);
    }

    private double[] lastPlan() {
        return Objects.requireNonNull(last().answer().values());
    }

    /** The floors come from the earlier level's plan, so it keeps them. They may leave a sliver so thin that no search finds it. */
    private LexicographicSolve fallenBack(LexicographicSolve failed) {
        Answer kept = failed.answer().with(lastPlan(), last().searches().get(0).engine());
        return new LexicographicSolve(kept, List.of(kept), kept, failed.proven(), failed.cutoff(), failed.tiesCutoff());
    }

    private LexicographicSolve joined() {
        LexicographicSolve last = last();
        List<LexicographicSolve> earlier = solved.subList(0, solved.size() - 1);
        List<Answer> searches = new ArrayList<>();
        solved.forEach(level -> searches.addAll(level.searches()));
        LexicographicSolve firstUnmet =
                earlier.stream().filter(level -> !isFullyMet(level)).findFirst().orElse(last);
        boolean proven = held.leavesEveryChoice()
                && earlier.stream()
                        .allMatch(level -> level.answer().status() == Status.OPTIMAL && level.tiesCutoff() == null);
        Cutoff cutoff = Stream.concat(
                        solved.stream().map(LexicographicSolve::cutoff),
                        earlier.stream().map(LexicographicSolve::tiesCutoff))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new LexicographicSolve(last.answer(), searches, firstUnmet.priced(), proven, cutoff, last.tiesCutoff());
    }

    private static boolean isFullyMet(LexicographicSolve step) {
        double[] plan = step.answer().values();
        return plan != null && step.priced().problem() instanceof MaxMin level && level.satisfaction(plan) > FULLY_MET;
    }
}

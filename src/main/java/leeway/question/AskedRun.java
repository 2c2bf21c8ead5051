package leeway.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import leeway.advice.Plans;
import leeway.advice.Verdict;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Plan;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import leeway.ties.LexicographicSolve;

/** The run that questions are asked of. It solves an edited model as that run was solved, with its derived goals as they are. */
public final class AskedRun {
    /** Plans are ranked by so many digits, so that rounding errors do not order those that tie. */
    private static final MathContext RANKING_DIGITS = new MathContext(8);

    /** A proof takes what it needs, but must leave time for at least so many others. */
    static final int FEWEST_PROOFS = 4;

    private final Problem problem;
    private final double[] plan;
    private final Verdict verdict;
    private final boolean pursuesObjective;
    private final Portfolio portfolio;

    /** What a plan is ranked by: each level of priority in turn, or else the problem itself. */
    private final List<Problem> criteria;

    /** The verdict must have a plan. */
    public AskedRun(Verdict verdict, Problem ofRun, boolean pursuesObjective, Portfolio portfolio) {
        this.verdict = verdict;
        this.pursuesObjective = pursuesObjective || hasHardDerivedGoal(ofRun);
        plan = Objects.requireNonNull(verdict.solve().answer().values());
        problem = hasHardDerivedGoal(ofRun) ? withoutFirstGoal(ofRun, portfolio) : ofRun;
        criteria = new ArrayList<>(criteriaOf(problem));
        if (problem instanceof MaxMin && hasHardDerivedGoal(ofRun)) {
            criteria.add(firstObjectiveOf(ofRun));
        }
        // Annealing beside a proof only shows how near it comes, which nobody asks of these plans.
        Settings settings = portfolio.settings().withSchedule(Schedule.ADAPTIVE);
        this.portfolio = portfolio.forQuestions(isProven() ? settings.withEngine(Engine.EXACT) : settings);
    }

    /** A derived goal whose ends meet is hard, and would forbid every plan that is not best. */
    private boolean hasHardDerivedGoal(Problem ofRun) {
        int objective = ofRun.model().firstObjective().orElse(-1);
        return ofRun instanceof MaxMin
                && verdict.goals().rows().contains(objective)
                && !ofRun.model().rows().get(objective).isSoft();
    }

    private static AlphaCut firstObjectiveOf(Problem problem) {
        return new AlphaCut(
                problem.model(),
                problem.outlook(),
                problem.model().firstObjective().orElseThrow(),
                1);
    }

    /** Plans then go by the other rows' satisfaction, if any is soft, and next by Z. */
    private Problem withoutFirstGoal(Problem ofRun, Portfolio ofModel) {
        AlphaCut objective = firstObjectiveOf(ofRun);
        if (ofModel.subtotals().original().hasWholeNumbers()
                && !objective.model().isCrisp()) {
            return ofRun.withModel(objective.model());
        }
        // Plans that are near one with no whole numbers must be near it in Z, and meet the other rows as well as it
        // does.
        return objective.at(MaxMin.highestThresholdOf(objective).satisfaction(plan));
    }

    private static List<Problem> criteriaOf(Problem problem) {
        if (problem instanceof MaxMin all && all.levels().size() > 1) {
            return all.levels().stream().<Problem>map(all::atLevel).toList();
        }
        return List.of(problem);
    }

    Problem problem() {
        return problem;
    }

    double[] plan() {
        return plan;
    }

    Portfolio portfolio() {
        return portfolio;
    }

    /** The analyst's own, without any subtotals. */
    List<Variable> variables() {
        return portfolio.subtotals().original().variables();
    }

    boolean isProven() {
        return verdict.status() == Status.OPTIMAL;
    }

    /** Whether what was proven about an earlier state of the run holds for this one. */
    boolean isStill(AskedRun earlier) {
        return problem.equals(earlier.problem) && Arrays.equals(plan, earlier.plan);
    }

    /** The time for one of so many solves that are still to do. An annealer would use all that it is given. */
    Budget turn(Budget budget, int solvesLeft) {
        return budget.turn(isProven() ? Math.min(solvesLeft, FEWEST_PROOFS) : solvesLeft);
    }

    Verdict solve(Model edited, Budget budget) {
        boolean pursues = pursuesObjective && problem instanceof MaxMin;
        return new Verdict(
                LexicographicSolve.of(problem.withModel(edited), pursues, portfolio, budget), verdict.goals());
    }

    /** Where every variable is whole, a plan that ties is a further alternative, so the choice among them can wait its turn. */
    Verdict solveForNext(Model edited, Budget budget) {
        boolean tiesRank = criteria.size() > 1 || (pursuesObjective && problem instanceof MaxMin);
        if (tiesRank || !variables().stream().allMatch(Variable::whole)) {
            return solve(edited, budget);
        }
        Answer answer = portfolio.answer(problem.withModel(edited), Policy.Purpose.RUN, budget);
        return new Verdict(LexicographicSolve.settledBy(answer), verdict.goals());
    }

    Plan described(double[] values) {
        return Plans.of(problem, portfolio.settings(), portfolio.subtotals(), values);
    }

    /** These and all other known plans of the run, the best first. Of equals, these come first and keep their order. */
    List<double[]> rankedWithKnown(List<double[]> found) {
        List<double[]> plans = new ArrayList<>(found);
        portfolio.known().atHand().forEach(known -> plans.add(known.values()));
        return ranked(plans);
    }

    /** Those that are plans of the run, the best first. */
    List<double[]> ranked(List<double[]> candidates) {
        record Ranked(double[] values, double[] losses) {}
        return candidates.stream()
                .filter(problem::isPlan)
                .map(values -> new Ranked(values, lossesOf(values)))
                .sorted(Comparator.comparing(Ranked::losses, Arrays::compare))
                .map(Ranked::values)
                .toList();
    }

    boolean beats(double[] one, double[] other) {
        return Arrays.compare(lossesOf(one), lossesOf(other)) < 0;
    }

    private double[] lossesOf(double[] values) {
        return criteria.stream()
                .mapToDouble(criterion -> new BigDecimal(criterion.loss(values), RANKING_DIGITS).doubleValue())
                .toArray();
    }
}

package leeway.study.search;

import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.Solution;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.result.Stage;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The engines' joint answer to a question.
 *
 * @param solution its bound is on the question's loss, and has survived comparison with every plan found
 * @param engine whose solution it is
 * @param withdrawn whether the exact engine claimed something that a plan disproved
 */
public record Answer(
        Question question,
        Solution solution,
        Engine engine,
        double @Nullable [] annealed,
        double @Nullable [] exact,
        List<Stage> stages,
        boolean withdrawn) {
    private static final double PROVEN = 1e-6;

    /** Prefers the annealer's plan if it is as good as proven, and otherwise the better of the two. */
    static Answer choose(Question question, Attempt annealed, Attempt exact, Engine fallback) {
        boolean annealerWins = annealed.loss(question) <= exact.loss(question);
        if (annealed.loss(question) == Double.POSITIVE_INFINITY && annealerWins) {
            return new Answer(question, exact.solution(), fallback, null, null, annealed.stages(), false);
        }
        double[] annealedPlan = annealed.values();
        boolean withdrawn = disproves(question, annealed, exact);
        double bound = withdrawn ? Double.NEGATIVE_INFINITY : exact.bound();
        boolean takeAnnealed =
                annealerWins || (annealedPlan != null && distance(question, annealedPlan, bound) <= PROVEN);
        Solution solution = (takeAnnealed ? annealed : exact).solution();
        if (solution instanceof Solution.Found found) {
            boolean unique = found.unique()
                    || (!withdrawn && exact.solution() instanceof Solution.Found proof && proof.unique());
            boolean perfect = question instanceof Question.Satisfy
                    && question.loss(found.point()) <= -1 + PROVEN
                    && exact.values() != null;
            solution = new Solution.Found(found.point(), perfect ? -1 : bound, unique);
        }
        return new Answer(
                question,
                solution,
                takeAnnealed ? Engine.ANNEAL : Engine.EXACT,
                annealedPlan,
                exact.values(),
                annealed.stages(),
                withdrawn);
    }

    private static boolean disproves(Question question, Attempt annealed, Attempt exact) {
        double[] plan = annealed.values();
        if (plan == null) {
            return annealed.solution() instanceof Solution.Unbounded
                    && !(exact.solution() instanceof Solution.NotFound)
                    && !(exact.solution() instanceof Solution.Unbounded);
        }
        return exact.solution() instanceof Solution.Infeasible
                || distance(question, plan, exact.bound()) < -PROVEN / 10;
    }

    /** How far a plan's loss lies above a bound: in satisfaction, or as a share of Z unless Z is all but 0. */
    private static double distance(Question question, double[] plan, double bound) {
        double size = 1;
        if (question instanceof Question.Optimise run) {
            LeftSide left = run.row().leftSide();
            double terms = IntStream.range(0, left.termCount())
                    .mapToDouble(
                            k -> Math.abs(left.coefficient(k).centre()) * (1e-3 + Math.abs(plan[left.variable(k)])))
                    .sum();
            size = Math.max(Math.abs(left.valueAt(plan)), Math.max(1e-5 * terms, Double.MIN_NORMAL));
        }
        return (question.loss(plan) - bound) / size;
    }

    public double @Nullable [] values() {
        return solution instanceof Solution.Found found ? found.point() : null;
    }

    public @Nullable Double gap() {
        if (solution instanceof Solution.Found found && Double.isFinite(found.bound())) {
            double gap = distance(question, found.point(), found.bound());
            return gap < 1e-12 ? 0 : Math.min(gap, Double.MAX_VALUE);
        }
        return null;
    }

    public Status status() {
        if (solution instanceof Solution.Found) {
            Double gap = gap();
            return gap != null && gap <= PROVEN ? Status.OPTIMAL : Status.FEASIBLE;
        }
        if (solution instanceof Solution.Unbounded) {
            return Status.UNBOUNDED;
        }
        return solution instanceof Solution.Infeasible ? Status.INFEASIBLE : Status.NOT_FOUND;
    }

    /** The same answer with another plan. A bound that the plan disproves is withdrawn. */
    Answer with(double[] plan, Engine finder) {
        double bound = solution instanceof Solution.Found found ? found.bound() : Double.NEGATIVE_INFINITY;
        boolean disproved = solution instanceof Solution.Infeasible || distance(question, plan, bound) < -PROVEN / 10;
        return new Answer(
                question,
                new Solution.Found(plan, disproved ? Double.NEGATIVE_INFINITY : bound, false),
                finder,
                annealed,
                exact,
                stages,
                withdrawn || disproved);
    }

    /** This answer's lack of a plan, as the answer to a question that depends on it. */
    public Answer passedOnTo(Question other) {
        return new Answer(other, solution, engine, null, null, List.of(), false);
    }
}

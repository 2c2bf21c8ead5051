package leeway.reduce;

import leeway.model.Aggregation;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import leeway.runtime.Budget;
import leeway.runtime.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * A problem, classified and made ready for the engines. It is worked out once.
 *
 * @param formulation the one programme that the problem comes to; null if it takes several, as curved shapes do
 * @param rewriting that programme with its formulas as linear rows, once they have been rewritten
 */
public record Reduction(
        Problem problem,
        Form form,
        @Nullable Formulation formulation,
        @Nullable Rewriting rewriting) {

    /** With its formulas as they are, which is how the annealer takes them. */
    public static Reduction of(Problem problem) {
        return new Reduction(problem, Form.of(problem), oneProgrammeOf(problem), null);
    }

    private static @Nullable Formulation oneProgrammeOf(Problem problem) {
        if (Signs.twoSigned(problem.model()).length > 0) {
            return null;
        } else if (problem instanceof AlphaCut run) {
            return Formulation.alphaCut(run);
        }
        MaxMin maxMin = (MaxMin) problem;
        if (maxMin.aggregation() == Aggregation.MIN) {
            return maxMin.hasLinearMemberships() ? LevelProgramme.zimmermann(maxMin) : null;
        }
        PenaltyProgramme penalties = new PenaltyProgramme(maxMin);
        return penalties.needsTangents() ? null : penalties.tangentsAt(null);
    }

    /** With its formulas rewritten, or with the obstacle to that. */
    public Reduction linearised(Budget budget) {
        if (!form.isProvable() || problem.model().isLinear()) {
            return this;
        }
        // Each of several trial levels holds the rows that the floors hold, and pushes them the same way.
        Formulation rewritten = formulation == null ? Formulation.floors(problem) : formulation;
        try {
            Rewriting rows = Rewriting.of(rewritten.programme(), budget);
            return new Reduction(problem, form.rewrittenAs(rows), formulation, formulation == null ? null : rows);
        } catch (Obstacle obstacle) {
            boolean isLinearAtEachLevel = obstacle.reason() == Obstacle.Reason.SOFT_RATIO
                    && problem instanceof MaxMin maxMin
                    && maxMin.aggregation() == Aggregation.MIN;
            if (isLinearAtEachLevel) {
                return new Reduction(problem, form, null, null).linearised(budget);
            }
            return blockedBy(ObstacleWords.of(obstacle, problem.model()));
        } catch (OutOfTime unfinished) {
            return blockedBy(Form.NOT_REWRITTEN);
        }
    }

    private Reduction blockedBy(String why) {
        return new Reduction(problem, form.blockedBy(why), formulation, null);
    }

    /** The problem's loss, for a cost of its programme. */
    public double lossOf(double cost) {
        if (problem instanceof AlphaCut run) {
            return cost + run.side().sign() * run.row().leftSide().constant();
        }
        MaxMin maxMin = (MaxMin) problem;
        return maxMin.aggregation() == Aggregation.MIN ? cost - 1 : -maxMin.fromPenalties(cost);
    }
}

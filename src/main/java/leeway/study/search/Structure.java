package leeway.study.search;

import java.util.Optional;
import leeway.crisp.Programme;
import leeway.model.Aggregation;
import leeway.model.Model;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * What a problem is to the exact engine, once its formulas are rewritten.
 *
 * @param obstacle why nothing can be proven about it, as a clause; null if something can
 * @param jumps whether it has whole numbers, or formulas that would need some if it were not for its rows. Then it has no prices
 * @param hasRatios whether a limit on a ratio was multiplied out
 * @param hasSquares whether it holds a convex quadratic
 */
public record Structure(@Nullable String obstacle, boolean jumps, boolean hasRatios, boolean hasSquares) {
    public static Structure of(Problem problem) {
        Model model = problem.model();
        Optional<String> obstacle = Provability.obstacle(problem);
        if (obstacle.isPresent() || model.isLinear()) {
            return new Structure(obstacle.orElse(null), model.hasWholeNumbers(), false, false);
        }
        try {
            Rewriting rewriting = Rewriting.of(programmeOf(problem));
            boolean jumps = model.hasWholeNumbers() || rewriting.restsOnRows();
            return new Structure(
                    null, jumps, rewriting.hasRatios(), !rewriting.cones().isEmpty());
        } catch (Obstacle inTheWay) {
            return new Structure(ObstacleWords.of(inTheWay, model), model.hasWholeNumbers(), false, false);
        }
    }

    /** Under {@code min}, each level holds the rows that the floors hold, and pushes them the same way. */
    private static Programme programmeOf(Problem problem) {
        if (problem instanceof Problem.AlphaCut run) {
            return Formulation.alphaCut(run).programme();
        }
        Problem.MaxMin maxMin = (Problem.MaxMin) problem;
        return maxMin.aggregation() == Aggregation.MIN
                ? Formulation.floors(problem).programme()
                : new PenaltySearch(maxMin).tangentsAt(null).programme();
    }

    public boolean isProvable() {
        return obstacle == null;
    }
}

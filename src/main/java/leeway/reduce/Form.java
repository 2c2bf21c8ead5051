package leeway.reduce;

import java.util.Optional;
import leeway.graph.Origin;
import leeway.graph.Tape;
import leeway.model.Aggregation;
import leeway.model.Formula;
import leeway.model.Model;
import leeway.model.Row;
import leeway.piecewise.Rewriting;
import org.jspecify.annotations.Nullable;

/**
 * What kind of problem it is. Nothing else about a problem has a say in which engines get it.
 *
 * @param entries its variables times its rows
 * @param obstacle why nothing can be proven about it, as a clause; null if something can
 * @param jumps whether it has whole numbers, or formulas that would need some if it were not for its rows. Then it has no prices
 * @param hasRatios whether a limit on a ratio was multiplied out
 * @param hasSquares whether it holds a convex quadratic
 * @param anyPlanWillDo whether it has no objective and nothing soft
 */
public record Form(
        boolean hasFormulas,
        boolean hasWholeNumbers,
        long entries,
        @Nullable String obstacle,
        boolean jumps,
        boolean hasRatios,
        boolean hasSquares,
        boolean anyPlanWillDo) {

    static final String NOT_REWRITTEN = "there was no time to rewrite its formulas for the exact engine";

    /** As far as it shows before any formula is rewritten. */
    public static Form of(Problem problem) {
        Model model = problem.model();
        return new Form(
                !model.isLinear(),
                model.hasWholeNumbers(),
                entriesOf(model),
                obstacleBeforeRewriting(problem).orElse(null),
                model.hasWholeNumbers(),
                false,
                false,
                model.firstObjective().isEmpty() && model.isCrisp());
    }

    public static long entriesOf(Model model) {
        return (long) model.variables().size() * model.rows().size();
    }

    public static boolean isLinearProgramme(Model model) {
        return model.isLinear() && !model.hasWholeNumbers();
    }

    Form rewrittenAs(Rewriting rewriting) {
        // A ratio may need the rows just to know its denominator's sign. Its prices come from solving again, so they
        // hold all the same.
        boolean needsWholeNumbers =
                rewriting.hasRatios() ? rewriting.programme().hasWholeNumbers() : rewriting.restsOnRows();
        return new Form(
                true,
                hasWholeNumbers,
                entries,
                null,
                jumps || needsWholeNumbers,
                rewriting.hasRatios(),
                !rewriting.cones().isEmpty(),
                anyPlanWillDo);
    }

    Form blockedBy(String why) {
        return new Form(hasFormulas, hasWholeNumbers, entries, why, jumps, false, false, anyPlanWillDo);
    }

    /** What keeps the exact engine from a problem, apart from what its compiled formulas are made of. */
    private static Optional<String> obstacleBeforeRewriting(Problem problem) {
        Model model = problem.model();
        for (Row row : model.rows()) {
            Formula formula = row.leftSide().formula();
            if (formula instanceof Origin.Uncompiled uncompiled) {
                return Optional.of(uncompiled.origin().cell() + " depends on "
                        + uncompiled.origin().function() + " that Leeway can only work out for one plan at a time");
            } else if (formula != null && !(formula instanceof Tape)) {
                return Optional.of("\"" + row.name() + "\" is not linear");
            }
        }
        if (!model.orderings().isEmpty()) {
            return Optional.of("some variables are \"all different\"");
        }
        int[] twoSigned = Signs.twoSigned(model);
        if (twoSigned.length > 0) {
            return Optional.of("\"" + model.variables().get(twoSigned[0]).name()
                    + "\" has a fuzzy coefficient and may be either negative or positive");
        }
        if (problem instanceof MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN) {
            if (!maxMin.aggregation().hasLinearPenalty()) {
                return Optional.of("the " + maxMin.aggregation() + " aggregation is not linear");
            }
            if (!maxMin.hasLinearMemberships()) {
                return Optional.of("the " + maxMin.aggregation()
                        + " aggregation is not linear with curved shapes or fuzzy coefficients");
            }
        }
        return Optional.empty();
    }

    public boolean isLinearProgramme() {
        return !hasFormulas && !hasWholeNumbers;
    }

    /** Whether time ran out before it was known. */
    public boolean isUnfinished() {
        return NOT_REWRITTEN.equals(obstacle);
    }

    public boolean isProvable() {
        return obstacle == null;
    }
}

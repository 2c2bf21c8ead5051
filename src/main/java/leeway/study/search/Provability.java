package leeway.study.search;

import java.util.Optional;
import leeway.graph.Origin;
import leeway.graph.Tape;
import leeway.model.Aggregation;
import leeway.model.Formula;
import leeway.model.Model;
import leeway.model.Row;

/** What keeps the exact engine from a problem, apart from what its compiled formulas are made of. */
final class Provability {
    private Provability() {}

    /** Why nothing can be proven about this problem, as a clause; empty if it can. */
    static Optional<String> obstacle(Problem problem) {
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
        int[] twoSigned = SignSearch.twoSigned(model);
        if (twoSigned.length > 0) {
            return Optional.of("\"" + model.variables().get(twoSigned[0]).name()
                    + "\" has a fuzzy coefficient and may be either negative or positive");
        }
        if (problem instanceof Problem.MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN) {
            if (!maxMin.aggregation().hasLinearPenalty()) {
                return Optional.of("the " + maxMin.aggregation() + " aggregation is not linear");
            }
            if (!maxMin.isStraight()) {
                return Optional.of("the " + maxMin.aggregation()
                        + " aggregation is not linear with curved shapes or fuzzy coefficients");
            }
        }
        return Optional.empty();
    }
}

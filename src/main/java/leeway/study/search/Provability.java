package leeway.study.search;

import java.util.Optional;
import leeway.model.Aggregation;
import leeway.model.Model;
import leeway.model.Row;

/** Which problems the exact engine can answer. */
public final class Provability {
    private Provability() {}

    /** Why nothing can be proven about this problem, as a clause; empty if it can. */
    public static Optional<String> obstacle(Problem problem) {
        Model model = problem.model();
        for (Row row : model.rows()) {
            if (row.leftSide().formula() != null) {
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

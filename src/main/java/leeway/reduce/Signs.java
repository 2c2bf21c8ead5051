package leeway.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;

/** Which end of a fuzzy coefficient helps depends on its variable's sign, so a programme needs that sign settled. */
public final class Signs {
    private Signs() {}

    /** The variables that have a fuzzy coefficient and may take either sign. */
    public static int[] twoSigned(Model model) {
        BitSet found = new BitSet();
        for (Row row : model.rows()) {
            LeftSide left = row.leftSide();
            for (int k = 0; left.isFuzzy() && k < left.termCount(); k++) {
                Variable variable = model.variables().get(left.variable(k));
                if (left.coefficient(k).isFuzzy() && variable.minimum() < 0 && variable.maximum() > 0) {
                    found.set(left.variable(k));
                }
            }
        }
        return found.stream().toArray();
    }

    /** The problem with those variables kept to the signs that they have in {@code signs}. */
    public static Problem withSignsOf(Problem problem, double[] signs) {
        Model model = problem.model();
        List<Variable> variables = new ArrayList<>(model.variables());
        for (int j : twoSigned(model)) {
            Variable variable = variables.get(j);
            variables.set(
                    j,
                    signs[j] < 0 ? variable.between(variable.minimum(), 0) : variable.between(0, variable.maximum()));
        }
        return problem.withModel(new Model(variables, model.rows(), model.orderings()));
    }
}

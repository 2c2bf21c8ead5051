package leeway.advice;

import java.util.ArrayList;
import java.util.List;
import leeway.exact.engine.Sensitivity;
import leeway.model.LeftSide;
import leeway.model.Variable;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;
import leeway.result.Price;
import leeway.result.VariablePrice;
import org.jspecify.annotations.Nullable;

/** Says in the model's terms what each variable is worth at the optimum of a run. */
final class VariablePrices {
    /** Two values of a variable that differ by less than this share are one. */
    private static final double SAME = 1e-7;

    /** A reduced cost that moves the result by less than this share is rounding. */
    private static final double WORTHLESS = 1e-12;

    private VariablePrices() {}

    static List<VariablePrice> of(Problem problem, double[] plan, List<Sensitivity.Ranged> columns) {
        List<Variable> variables = problem.model().variables();
        double[] costs = new double[variables.size()];
        if (problem instanceof AlphaCut run) {
            LeftSide left = run.row().leftSide();
            for (int k = 0; k < left.termCount(); k++) {
                costs[left.variable(k)] = left.coefficient(k).centre();
            }
        }
        List<VariablePrice> prices = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            Sensitivity.Ranged column = columns.get(j);
            Price.Range range = problem instanceof AlphaCut run ? costRange(run, costs[j], plan[j], column) : null;
            prices.add(new VariablePrice(variables.get(j).name(), reducedCost(problem, costs[j], column), range));
        }
        return List.copyOf(prices);
    }

    private static double reducedCost(Problem problem, double cost, Sensitivity.Ranged column) {
        if (Math.abs(column.reducedCost()) <= WORTHLESS * Math.abs(cost)) {
            return 0;
        }
        return problem instanceof AlphaCut run ? run.reported(column.reducedCost()) : -column.reducedCost();
    }

    /** Null where there was no time for the range. */
    private static Price.@Nullable Range costRange(AlphaCut run, double cost, double value, Sensitivity.Ranged column) {
        // Among tied plans, the vertex speaks for the plan that is shown only where the two agree.
        if (Math.abs(column.value() - value) > SAME * Math.max(1, Math.abs(value))) {
            return new Price.Range(cost, cost);
        } else if (Double.isNaN(column.from())) {
            return null;
        }
        double one = cost + run.reported(column.from());
        double other = cost + run.reported(column.to());
        return new Price.Range(Math.min(one, other), Math.max(one, other));
    }
}

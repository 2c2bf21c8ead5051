package leeway.study;

import java.util.List;
import java.util.stream.IntStream;
import leeway.exact.engine.CostRanging;
import leeway.model.LeftSide;
import leeway.result.Price;
import leeway.result.VariablePrice;
import leeway.study.search.Problem;

/** Says in the model's terms what each variable is worth at the optimum of a run. */
final class VariablePrices {
    /** Two values of a variable that differ by less than this share are one. */
    private static final double SAME = 1e-7;

    /** A reduced cost that moves the result by less than this share is rounding. */
    private static final double WORTHLESS = 1e-12;

    private VariablePrices() {}

    static List<VariablePrice> of(Problem problem, double[] plan, List<CostRanging.Ranged> columns) {
        double[] costs = new double[plan.length];
        if (problem instanceof Problem.AlphaCut run) {
            LeftSide left = run.row().leftSide();
            IntStream.range(0, left.termCount())
                    .forEach(k -> costs[left.variable(k)] = left.coefficient(k).centre());
        }
        return IntStream.range(0, problem.model().variables().size())
                .mapToObj(j -> {
                    CostRanging.Ranged column = columns.get(j);
                    String name = problem.model().variables().get(j).name();
                    double reduced =
                            Math.abs(column.reducedCost()) <= WORTHLESS * Math.abs(costs[j]) ? 0 : column.reducedCost();
                    if (!(problem instanceof Problem.AlphaCut run)) {
                        return new VariablePrice(name, 0 - reduced, null);
                    }
                    // Among tied plans, the vertex speaks for the plan that is shown only where the two agree.
                    boolean agrees = Math.abs(column.value() - plan[j]) <= SAME * Math.max(1, Math.abs(plan[j]));
                    double one = costs[j] + (agrees ? run.reported(column.from()) : 0);
                    double other = costs[j] + (agrees ? run.reported(column.to()) : 0);
                    return new VariablePrice(
                            name,
                            run.reported(reduced) + 0.0,
                            Double.isNaN(one) ? null : new Price.Range(Math.min(one, other), Math.max(one, other)));
                })
                .toList();
    }
}

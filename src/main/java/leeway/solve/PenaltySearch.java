package leeway.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.model.Variable;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;
import leeway.reduce.PenaltyProgramme;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Max-min by penalties, with fuzzy rows. Those are linear only along a tangent, so each round takes the tangents at the last plan. */
final class PenaltySearch {
    private static final double SETTLED = 1e-8;

    private final MaxMin problem;
    private final PenaltyProgramme penalties;
    private final Solver solver;

    PenaltySearch(MaxMin problem, Solver solver) {
        this.problem = problem;
        this.solver = solver;
        penalties = new PenaltyProgramme(problem);
    }

    Answer from(double @Nullable [] start) {
        Answer last = answer(penalties.tangentsAt(start), start);
        Answer best = last;
        for (int round = 0; round < Caps.PENALTY_TANGENTS && !solver.budget().isUp(); round++) {
            double[] values = last.values();
            Answer next = answer(values == null ? Formulation.floors(problem) : penalties.tangentsAt(values), values);
            best = best.orBetter(next);
            if (!(Math.abs(next.loss() - last.loss()) > SETTLED)) {
                break;
            }
            last = next;
        }
        double[] plan = best.values();
        // Tangents can circle an optimum that lies between corners, so a small model is also searched as it is.
        if (plan != null && plan.length + problem.model().rows().size() <= Caps.COLUMNS_WITHOUT_TANGENTS) {
            boolean allWhole = problem.model().variables().stream().allMatch(Variable::whole);
            best = best.orBetter(
                    allWhole ? bySatisfaction(plan) : answer(penalties.withoutTangents(), withSharesUsed(plan)));
        }
        return best;
    }

    /** Whole numbers need no slopes, so the cost can be the satisfaction itself. */
    private Answer bySatisfaction(double[] start) {
        Programme floors = Formulation.floors(problem).programme();
        Cost cost = new Cost(new double[floors.width()], List.of(), problem::loss);
        Programme direct = new Programme(floors.columns(), floors.constraints(), cost, floors.orderings());
        return solver.forOneOfSeveral().answer(problem, direct, start, loss -> loss);
    }

    private double[] withSharesUsed(double[] plan) {
        DoubleStream shares = problem.softRows().stream()
                .mapToDouble(i -> problem.model().rows().get(i).usedAt(plan, problem.outlook()));
        if (problem.gamma() > 0) {
            shares = DoubleStream.concat(shares, DoubleStream.of(problem.largestShortfall(plan)));
        }
        return DoubleStream.concat(Arrays.stream(plan), shares).toArray();
    }

    private Answer answer(Formulation formulation, double @Nullable [] start) {
        return solver.forOneOfSeveral()
                .answer(problem, formulation.programme(), start, sum -> -problem.fromPenalties(sum));
    }
}

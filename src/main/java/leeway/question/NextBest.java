package leeway.question;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.advice.Verdict;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.result.OtherPlan;
import leeway.result.Status;
import leeway.runtime.Budget;

/** The next best plans that differ in a whole number. Each plan that is found is ruled out by a no-good cut, and the run is solved again. */
final class NextBest implements AlternativeSearch {
    private static final String CUT = "(differs from an earlier plan)";

    private final AskedRun asked;
    private final int wanted;
    private final List<double[]> found = new ArrayList<>();

    /** How many of the first are proven to be the next best. */
    private int proven;

    private boolean noMore;

    NextBest(AskedRun run, int wanted, Budget budget) {
        asked = run;
        this.wanted = wanted;
        // One more tells whether the list is complete.
        int sought = run.isProven() ? wanted + 1 : wanted;
        Model model = run.problem().model();
        double[] latest = run.plan();
        while (latest != null && found.size() < sought && !budget.isUp()) {
            model = model.withRowAdded(differingFrom(latest));
            Verdict next = run.solveForNext(model, run.turn(budget, sought - found.size()));
            latest = next.solve().answer().values();
            noMore = next.status() == Status.INFEASIBLE;
            if (run.isProven() && proven == found.size() && next.status() == Status.OPTIMAL) {
                proven++;
            }
            if (latest != null) {
                found.add(latest);
            }
        }
    }

    /** The whole numbers must move by at least 1 in all. One that is at a limit can move only one way, and so stays linear. */
    private Row differingFrom(double[] plan) {
        Graph graph = new Graph(asked.problem().model().variables());
        List<Affine> distances = new ArrayList<>();
        for (int j = 0; j < asked.variables().size(); j++) {
            Variable variable = asked.variables().get(j);
            if (!variable.whole()) {
                continue;
            }
            Affine rise = graph.variable(j).minus(Affine.of(plan[j]));
            if (plan[j] == variable.minimum()) {
                distances.add(rise);
            } else if (plan[j] == variable.maximum()) {
                distances.add(rise.times(-1));
            } else {
                distances.add(graph.greatest(List.of(rise, rise.times(-1))));
            }
        }
        Graph.Part sum = graph.part(Affine.sum(distances));
        LeftSide left = LeftSide.sparse(sum.variables(), sum.coefficients()).with(sum.constant(), sum.formula());
        return Row.of(CUT, left, Relation.AT_LEAST, Bound.of(1, 0));
    }

    /** After those that are proven, any known plan may take the place of a worse one. */
    @Override
    public List<OtherPlan> alternativesTo(AskedRun run) {
        int certain = run.isStill(asked) ? proven : 0;
        List<double[]> candidates = new ArrayList<>(found.subList(0, certain));
        if (certain < wanted) {
            candidates.addAll(run.rankedWithKnown(found));
        }
        Set<List<Double>> taken = new HashSet<>(Set.of(wholeNumbersOf(run.plan())));
        List<OtherPlan> alternatives = new ArrayList<>();
        for (double[] plan : candidates) {
            if (alternatives.size() < wanted && taken.add(wholeNumbersOf(plan))) {
                Status status = alternatives.size() < certain ? Status.OPTIMAL : Status.FEASIBLE;
                alternatives.add(new OtherPlan(status, run.described(plan)));
            }
        }
        return List.copyOf(alternatives);
    }

    /** Adding zero turns -0.0 into 0.0. */
    private List<Double> wholeNumbersOf(double[] plan) {
        return IntStream.range(0, asked.variables().size())
                .filter(j -> asked.variables().get(j).whole())
                .mapToObj(j -> plan[j] + 0.0)
                .toList();
    }

    @Override
    public boolean provesThereAreNoMore(AskedRun run) {
        return noMore && run.problem().equals(asked.problem());
    }
}

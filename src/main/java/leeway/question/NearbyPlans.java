package leeway.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.OtherPlan;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.solve.Policy;

/**
 * Plans that are nearly as good as the run's, for a model with no whole numbers. The plans within that margin are pushed in
 * several directions, and the one that ends furthest from all before it is taken, as in modelling to generate alternatives
 * (Brill, Chang and Hopkins, 1982).
 */
final class NearbyPlans implements AlternativeSearch {
    /** A share of Z, or of a satisfaction of 1. */
    private static final double MARGIN = 0.01;

    /** The search stays this far inside the margin, so that rounding does not take a plan over it. */
    private static final double INSIDE = 1 - 1e-6;

    private static final int RANDOM_DIRECTIONS = 2;
    private static final int MOST_HALVINGS = 10;

    /** The corners of a small model soon run out, so the points halfway to so many of the latest plans are tried too. */
    private static final int MIDPOINTS = 8;

    /** A variable with no limit is pushed no further than so many times its scale. */
    private static final double FURTHEST = 10;

    /** Plans are the same unless they are this far apart, in scales. */
    private static final double LEAST_DISTANCE = 1e-4;

    private static final class Candidate {
        final double[] values;
        double distance = Double.POSITIVE_INFINITY;

        Candidate(double[] values) {
            this.values = values;
        }
    }

    private final AskedRun asked;
    private final double[] scales;
    private final List<double[]> chosen = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();

    NearbyPlans(AskedRun run, int wanted, Budget budget) {
        asked = run;
        scales = scalesOf(run);
        Random random = new Random(run.portfolio().settings().seed());
        Problem region = withinMargin();
        choose(run.plan());
        for (int k = 0; k < wanted && !budget.isUp(); k++) {
            Budget turn = run.turn(budget, wanted - k);
            push(region, this::awayFromChosen, turn.turn(RANDOM_DIRECTIONS + 1));
            for (int left = RANDOM_DIRECTIONS; left > 0; left--) {
                push(region, j -> random.nextGaussian(), turn.turn(left));
            }
            Candidate furthest = candidates.stream()
                    .max(Comparator.comparingDouble(one -> one.distance))
                    .orElse(null);
            if (furthest == null || furthest.distance < LEAST_DISTANCE) {
                break;
            }
            choose(furthest.values);
        }
    }

    /** A variable's own size, or the mean size if that is more, so that one near 0 does not count for more than the others. */
    private static double[] scalesOf(AskedRun run) {
        double[] sizes = Arrays.stream(run.plan(), 0, run.variables().size())
                .map(Math::abs)
                .toArray();
        double mean = Arrays.stream(sizes).average().orElse(0);
        return Arrays.stream(sizes)
                .map(size -> mean == 0 ? 1 : Math.max(size, mean))
                .toArray();
    }

    private static double marginOf(AskedRun run) {
        return run.problem() instanceof MaxMin
                ? MARGIN
                : MARGIN * Math.abs(run.problem().loss(run.plan()));
    }

    private static boolean isNear(AskedRun run, double[] values) {
        Problem problem = run.problem();
        double loss = problem.loss(run.plan());
        return problem.isPlan(values) && problem.loss(values) <= loss + marginOf(run) + Residual.ABSOLUTE;
    }

    /** Its rows each have the Threshold that they must keep. */
    private Problem withinMargin() {
        Problem problem = asked.problem();
        double worst = problem.loss(asked.plan()) + INSIDE * marginOf(asked);
        Model floored = problem.anyPlan().model();
        List<Row> rows = new ArrayList<>(floored.rows());
        if (problem instanceof AlphaCut cut) {
            rows.set(cut.objective(), rows.get(cut.objective()).withBound(Bound.of(cut.reported(worst), 0)));
        } else if (problem instanceof MaxMin maxMin) {
            double[] weights = maxMin.weights();
            boolean onlyTheLeastCounts =
                    maxMin.aggregation() == Aggregation.MIN && maxMin.levels().size() == 1;
            for (int i : maxMin.softRows()) {
                Row row = rows.get(i);
                double needed = onlyTheLeastCounts
                        ? MaxMin.needed(-worst, weights[i])
                        : row.membershipAt(asked.plan(), problem.outlook()) - INSIDE * MARGIN;
                rows.set(i, row.withThreshold(Math.max(row.thresholdOr(0), needed)));
            }
        }
        return problem.withModel(new Model(limited(floored.variables()), rows));
    }

    private List<Variable> limited(List<Variable> variables) {
        List<Variable> limited = new ArrayList<>(variables);
        for (int j = 0; j < scales.length; j++) {
            Variable variable = variables.get(j);
            double reach = FURTHEST * scales[j];
            limited.set(
                    j,
                    variable.between(
                            Math.max(variable.minimum(), asked.plan()[j] - reach),
                            Math.min(variable.maximum(), asked.plan()[j] + reach)));
        }
        return limited;
    }

    /** Down for what the plans so far use much of, and up for the rest. */
    private double awayFromChosen(int j) {
        double mean = chosen.stream().mapToDouble(plan -> plan[j]).average().orElse(0);
        return mean > scales[j] / 2 ? -1 : 1;
    }

    private void push(Problem region, IntToDoubleFunction direction, Budget budget) {
        double[] weights = IntStream.range(0, scales.length)
                .mapToDouble(j -> direction.applyAsDouble(j) / scales[j])
                .toArray();
        Model pushed =
                region.model().withRowAdded(Row.of("(direction)", LeftSide.of(weights), Relation.MAXIMISE, null));
        Problem problem = new AlphaCut(pushed, region.outlook(), pushed.rows().size() - 1, 0);
        double[] values =
                asked.portfolio().answer(problem, Policy.Purpose.POINT, budget).values();
        // Under an aggregation such as the product, many small losses may add up to more than the margin.
        for (int k = 0; values != null && k < MOST_HALVINGS && !offer(values); k++) {
            values = halfway(values, asked.plan());
        }
    }

    /** Returns whether it is a plan within the margin. */
    private boolean offer(double[] values) {
        if (!isNear(asked, values)) {
            return false;
        }
        Candidate candidate = new Candidate(values);
        chosen.forEach(plan -> noteDistance(candidate, plan));
        candidates.add(candidate);
        return true;
    }

    private void choose(double[] plan) {
        List<double[]> latest = List.copyOf(chosen.subList(Math.max(0, chosen.size() - MIDPOINTS), chosen.size()));
        chosen.add(plan);
        candidates.forEach(candidate -> noteDistance(candidate, plan));
        latest.forEach(earlier -> offer(halfway(earlier, plan)));
    }

    private void noteDistance(Candidate candidate, double[] plan) {
        double distance = 0;
        for (int j = 0; j < scales.length; j++) {
            distance += Math.abs(candidate.values[j] - plan[j]) / scales[j];
        }
        candidate.distance = Math.min(candidate.distance, distance);
    }

    private double[] halfway(double[] one, double[] other) {
        double[] middle = IntStream.range(0, one.length)
                .mapToDouble(j -> (one[j] + other[j]) / 2)
                .toArray();
        return asked.portfolio().subtotals().completed(middle);
    }

    @Override
    public List<OtherPlan> alternativesTo(AskedRun run) {
        return run.ranked(chosen.subList(1, chosen.size())).stream()
                .filter(plan -> isNear(run, plan) && !Arrays.equals(plan, run.plan()))
                .map(plan -> new OtherPlan(Status.FEASIBLE, run.described(plan)))
                .toList();
    }

    @Override
    public boolean provesThereAreNoMore(AskedRun run) {
        return false;
    }
}

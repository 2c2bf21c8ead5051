package leeway.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.anneal.core.Vectors;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.graph.Affine;
import leeway.graph.Edges;
import leeway.graph.Tape;
import leeway.model.Variable;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.reduce.Signs;
import leeway.runtime.Budget;

/** Moves a plan a clear distance from the {@link Edges} of its steps, wherever that costs next to nothing. */
final class EdgeClearance {
    /** Shares of a variable's value, each tried both ways. The first only takes the last digits off. */
    private static final double[] NUDGES = {0, 1e-10, -1e-10, 1e-8, -1e-8};

    /** In satisfaction, or as a share of Z. It is a twentieth of the gap that a proof allows. */
    private static final double NEXT_TO_NOTHING = 5e-8;

    private static final int MOST_VARIABLES_TRIED = 8;
    private static final int MOST_SWEEPS = 60;

    private final Problem problem;
    private final Edges edges;
    private final Programme floors;
    private final double mostLoss;

    private EdgeClearance(Problem problem, Edges edges, double[] plan) {
        this.problem = problem;
        this.edges = edges;
        floors = Formulation.floors(Signs.withSignsOf(problem, plan)).programme();
        double loss = problem.loss(plan);
        mostLoss = loss + NEXT_TO_NOTHING * (problem instanceof MaxMin ? 1 : Math.abs(loss));
    }

    /** The answer itself if its plan is clear already, or cannot be moved without losing the proof. */
    static Answer of(Answer answer, Budget budget) {
        Problem problem = answer.problem();
        double[] plan = answer.values();
        if (plan == null
                || problem.model().isLinear()
                || problem.model().variables().stream().allMatch(Variable::whole)) {
            return answer;
        }
        Edges edges = new Edges(problem.model());
        List<Integer> near = edges.tooNear(plan);
        if (near.isEmpty()) {
            return answer;
        }
        double[] moved = new EdgeClearance(problem, edges, plan).cleared(plan, near, budget.withGrace());
        Answer clear = answer.with(moved, answer.engine());
        return Arrays.equals(moved, plan) || clear.status() != answer.status() ? answer : clear;
    }

    private double[] cleared(double[] start, List<Integer> nearAtStart, Budget budget) {
        double[] plan = start;
        List<Integer> near = nearAtStart;
        for (int node : nearAtStart) {
            Optional<double[]> moved =
                    near.contains(node) ? movedOff(node, plan, near.size(), budget) : Optional.empty();
            if (moved.isPresent()) {
                plan = moved.get();
                near = edges.tooNear(plan);
            }
        }
        return plan;
    }

    private Optional<double[]> movedOff(int node, double[] plan, int nearCount, Budget budget) {
        int[] tried = Arrays.stream(edges.variablesBehind(node))
                .filter(j -> plan[j] != 0)
                .limit(MOST_VARIABLES_TRIED)
                .toArray();
        for (double nudge : NUDGES) {
            for (int j : tried) {
                if (budget.isUp()) {
                    return Optional.empty();
                }
                double[] moved = plan.clone();
                moved[j] = floors.columns().get(j).nearest(Edges.shortened(plan[j] * (1 + nudge)));
                makeUpFor(j, moved, plan);
                if (isAsGood(moved, plan) && edges.tooNear(moved).size() < nearCount) {
                    return Optional.of(moved);
                }
            }
        }
        return Optional.empty();
    }

    /** A row's tolerance is not to pay for the move. */
    private boolean isAsGood(double[] moved, double[] plan) {
        return problem.loss(moved) <= mostLoss
                && problem.isPlan(moved)
                && floors.constraints().stream().allMatch(row -> extraMiss(row, moved, plan) == 0);
    }

    /** Projects the other variables onto each row that the move has broken, in turn (Kaczmarz, 1937). */
    private void makeUpFor(int nudged, double[] moved, double[] plan) {
        boolean anyBroken = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && anyBroken; sweep++) {
            anyBroken = false;
            for (Constraint row : floors.constraints()) {
                double miss = extraMiss(row, moved, plan);
                if (miss != 0 && !project(row, miss, nudged, moved)) {
                    return;
                }
                anyBroken |= miss != 0;
            }
        }
    }

    /** Each variable moves in proportion to its size, so one at 0 stays there. False if none can move. */
    private boolean project(Constraint row, double miss, int nudged, double[] moved) {
        double[] slopes = new double[moved.length];
        row.addTo(slopes, 1);
        if (row.formula() instanceof Tape tape) {
            new Affine.Terms(tape.inputs(), tape.gradientAt(moved)).spread(1, slopes);
        }
        double[] direction = new double[moved.length];
        for (int j = 0; j < moved.length; j++) {
            boolean isInside = moved[j] > floors.low(j) && moved[j] < floors.high(j);
            if (j != nudged && isInside && !floors.columns().get(j).whole()) {
                direction[j] = slopes[j] * moved[j] * moved[j];
            }
        }
        double share = -miss / Vectors.dot(slopes, direction);
        if (!Double.isFinite(share)) {
            return false;
        }
        Tableau.addMultiple(moved, share, direction);
        return true;
    }

    /** How much further than the plan, and than rounding, a point lies above a row's limits, or below them if negative. */
    private static double extraMiss(Constraint row, double[] point, double[] plan) {
        double before = row.valueAt(plan);
        double value = row.valueAt(point);
        double allowed = Math.max(Math.min(row.low(), before), Math.min(Math.max(row.high(), before), value));
        return Math.abs(value - allowed) <= row.residual(point, 0).rounding() * Constraint.STRICTNESS
                ? 0
                : value - allowed;
    }
}

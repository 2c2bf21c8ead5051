package leeway.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.runtime.Budget;

/**
 * A plan's risk as a formula of the variables, which either engine can hold to a limit. It is the sum of each edge's risk, so
 * the engine puts the margins where they are cheap. An edge's risk is the greatest of some cutting planes, which each plan
 * that is tried adds to. A plane follows the edge's own formula, with the numbers that typically bring it to its limit.
 */
final class RiskEstimate {
    /** An estimate within this share of an edge's risk needs no mending. */
    private static final double NEAR_ENOUGH = 0.03;

    /** The knots of a curve reach this many times beyond the risks that are expected. */
    private static final double REACH = 1.6;

    /** The typical numbers are the means of up to so many trials, whose risks are within this factor of the aim. */
    private static final int TRIALS_AVERAGED = 2000;

    private static final double BAND = 1.5;

    /** An edge's overshoot at some numbers, less what it was for the plan that they were taken from. */
    private record Change(Affine value, LeftSide leftSide) {}

    private record Plane(Change change, RiskCurve.Piece piece) {
        double riskAt(double[] plan) {
            return piece.risk() + piece.slope() * change.leftSide().valueAt(plan);
        }

        Affine risk() {
            return change.value().times(piece.slope()).plus(Affine.of(piece.risk()));
        }
    }

    private final DrawnModel model;
    private final Draws draws;
    private final Graph graph;
    private final List<List<Plane>> planes = new ArrayList<>();

    /** Edges that fail in the same trials have one risk among them: the greatest. */
    private List<List<Integer>> clusters = List.of();

    RiskEstimate(DrawnModel model, Draws draws) {
        this.model = model;
        this.draws = draws;
        graph = new Graph(model.model().variables());
        model.edges().forEach(edge -> planes.add(new ArrayList<>()));
    }

    /** Makes the estimate true at a plan, and good for plans near it whose risk is about {@code level}. */
    void learnFrom(Overshoots tried, double level, Budget budget) {
        List<RiskCurve> curves =
                Arrays.stream(tried.byEdge()).map(RiskCurve::new).toList();
        clusters = FailingTogether.among(tried, curves);
        double total = 0;
        for (List<Integer> cluster : clusters) {
            total += cluster.stream()
                    .mapToDouble(edge -> curves.get(edge).risk())
                    .max()
                    .orElse(0);
        }
        double lowest = level / (REACH * clusters.size() * clusters.size());
        for (int edge = 0; edge < curves.size(); edge++) {
            budget.check();
            RiskCurve curve = curves.get(edge);
            double risk = curve.risk();
            double blur = NEAR_ENOUGH * Math.max(risk, level / clusters.size());
            planes.get(edge).removeIf(plane -> plane.riskAt(tried.plan()) > risk + blur);
            boolean isUnderrated = riskOf(edge, tried.plan()) < risk - (clusters.size() == 1 ? 0 : blur);
            if (curve.varies() && isUnderrated) {
                double aim = Math.max(lowest, risk * level / total);
                double highest = Math.min(RiskCurve.MOST_RISK, REACH * Math.max(level, risk));
                Optional<Change> change = changeOf(edge, tried, curve, aim);
                for (RiskCurve.Piece piece :
                        change.isEmpty() ? List.<RiskCurve.Piece>of() : curve.pieces(lowest, aim, highest)) {
                    planes.get(edge).add(new Plane(change.get(), piece));
                }
            }
        }
    }

    /** Where a formula jumps, the mean of some trials may be like none of them. One of them then serves instead. */
    private Optional<Change> changeOf(int edge, Overshoots tried, RiskCurve curve, double aim) {
        double low = curve.roomFor(BAND * aim);
        double high = curve.roomFor(aim / BAND);
        double room = curve.roomFor(aim);
        Affine typical = overshootIn(edge, tried.trialsBetween(edge, low, high, TRIALS_AVERAGED));
        double usualSpread = Math.max(high - low, (room - curve.roomFor(RiskCurve.riskOf(0.5))) / 2);
        if (!(Math.abs(valueOf(typical, tried.plan()) - room) <= usualSpread)) {
            typical = overshootIn(edge, tried.trialsBetween(edge, room, room, 1));
        }
        double now = valueOf(typical, tried.plan());
        if (!Double.isFinite(now)) {
            return Optional.empty();
        }
        Affine change = typical.minus(Affine.of(now));
        return Optional.of(new Change(change, graph.part(change).leftSide()));
    }

    /** With each number at its mean over these trials. */
    private Affine overshootIn(int edge, int[] trials) {
        DrawnModel.View view = model.new View(graph, graph::variable, position -> {
            DrawnNumber number = model.numbers().get(position);
            Draws.Stream stream = draws.streamOf(number.key());
            return Affine.of(Arrays.stream(trials)
                    .mapToDouble(trial -> number.at(stream.percentileIn(trial)))
                    .average()
                    .orElse(Double.NaN));
        });
        return view.overshootOf(model.edges().get(edge));
    }

    private double valueOf(Affine value, double[] plan) {
        Graph.Part part = graph.part(value);
        return Arrays.stream(part.coefficients()).allMatch(Double::isFinite)
                ? part.leftSide().valueAt(plan)
                : Double.NaN;
    }

    private double riskOf(int edge, double[] plan) {
        return planes.get(edge).stream()
                .mapToDouble(plane -> plane.riskAt(plan))
                .reduce(0, Math::max);
    }

    double riskAt(double[] plan) {
        return clusters.stream()
                .mapToDouble(cluster -> cluster.stream()
                        .mapToDouble(edge -> riskOf(edge, plan))
                        .max()
                        .orElse(0))
                .sum();
    }

    /** The risk of each cluster that has any planes, over a {@code unit}. */
    private List<Affine> risksIn(double unit) {
        List<Affine> risks = new ArrayList<>();
        for (List<Integer> cluster : clusters) {
            List<Affine> floors = new ArrayList<>(List.of(Affine.of(0)));
            cluster.forEach(edge ->
                    planes.get(edge).forEach(plane -> floors.add(plane.risk().over(unit))));
            if (floors.size() > 1) {
                risks.add(graph.greatest(floors));
            }
        }
        return risks;
    }

    /** Rows that hold the sum of the risks to a {@code total}, and each by itself to {@code most}. */
    List<Row> limits(double total, double most) {
        List<Affine> risks = risksIn(most);
        List<Row> rows = new ArrayList<>(List.of(limit(Affine.sum(risks), total / most)));
        if (risks.size() > 1 && total > most) {
            rows.add(limit(graph.greatest(risks), 1));
        }
        return rows;
    }

    private Row limit(Affine risk, double most) {
        return Row.of("(risk)", graph.part(risk).leftSide(), Relation.AT_MOST, Bound.of(most, 0));
    }

    /** An objective that asks for the least risk. */
    Row least() {
        return Row.of("(risk)", graph.part(Affine.sum(risksIn(1))).leftSide(), Relation.MINIMISE, null);
    }
}

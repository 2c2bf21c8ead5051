package leeway.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.graph.Affine;
import leeway.graph.Graph;
import leeway.model.Bound;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.numeric.Residual;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/**
 * A plan's risk as a formula of the variables, which either engine can hold to a limit. It is the sum of each side's risk, so
 * the engine puts the margins where they are cheap. A side's risk is the greatest of some cutting planes, which each plan
 * that is tried adds to. A plane follows the side's own formula, with the numbers that typically bring it to its limit.
 */
final class RiskEstimate {
    /** An estimate within this share of a side's risk needs no mending. */
    private static final double NEAR_ENOUGH = 0.03;

    /** The knots of a curve reach this many times beyond the risks that are expected. */
    private static final double REACH = 1.6;

    /** The typical numbers are the means of up to so many trials, whose risks are within this factor of the aim. */
    private static final int TRIALS_AVERAGED = 2000;

    private static final double BAND = 1.5;

    /** A formula counts as straight if, at the means, it is within this share of the band's width from its own mean. */
    private static final double UNBENT = 0.02;

    /** A bent one is averaged over up to so many trials. Very few would be a worse guide than the means. */
    private static final int MOST_COPIES = 100;

    private static final int FEWEST_COPIES = 8;

    /** A side's overshoot at some numbers, less what it was for the plan that they were taken from. */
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

    /** For each side, its overshoot with every number at its mean. These share their steps. */
    private final List<Affine> atTheMeans;

    /** How many copies of those formulas a round can afford. */
    private final int copies;

    /** Sides that fail in the same trials have one risk among them: the greatest. */
    private List<List<Integer>> clusters = List.of();

    RiskEstimate(DrawnModel model, Draws draws) {
        this.model = model;
        this.draws = draws;
        graph = new Graph(model.model().variables());
        model.sides().forEach(rowSide -> planes.add(new ArrayList<>()));
        DrawnModel.View view = viewOf(IntStream.range(0, TRIALS_AVERAGED).toArray());
        atTheMeans = model.sides().stream().map(view::overshootOf).toList();
        double work = atTheMeans.stream()
                .map(value -> graph.part(value).formula())
                .filter(Objects::nonNull)
                .mapToDouble(Formula::cost)
                .sum();
        copies = (int) Math.min(MOST_COPIES, Caps.WORK_OF_COPIES / work);
    }

    /** Makes the estimate true at a plan, and good for plans near it whose whole risk is about {@code level}. */
    void learnFrom(Overshoots tried, double level, Budget budget) {
        List<RiskCurve> curves =
                Arrays.stream(tried.bySide()).map(RiskCurve::new).toList();
        clusters = FailingTogether.among(tried, curves);
        double total = 0;
        for (List<Integer> cluster : clusters) {
            total += cluster.stream()
                    .mapToDouble(rowSide -> curves.get(rowSide).risk())
                    .max()
                    .orElse(0);
        }
        for (int rowSide = 0; rowSide < curves.size(); rowSide++) {
            budget.check();
            RiskCurve curve = curves.get(rowSide);
            double risk = curve.risk();
            double tolerance = NEAR_ENOUGH * Math.max(risk, level / clusters.size());
            planes.get(rowSide).removeIf(plane -> plane.riskAt(tried.plan()) > risk + tolerance);
            // Among several, the limit's scaling makes up for small errors.
            boolean isUnderrated = riskOf(rowSide, tried.plan()) < risk - (clusters.size() == 1 ? 0 : tolerance);
            if (curve.varies() && isUnderrated) {
                addPlanes(rowSide, tried, curve, level, risk / total);
            }
        }
    }

    /** The side has this {@code share} of the plan's risk. */
    private void addPlanes(int rowSide, Overshoots tried, RiskCurve curve, double level, double share) {
        double lowest = level / (REACH * clusters.size() * clusters.size());
        double aim = Math.max(lowest, share * level);
        double highest = Math.min(RiskCurve.MOST_RISK, REACH * Math.max(level, curve.risk()));
        changeOf(rowSide, tried, curve, aim).ifPresent(change -> {
            for (RiskCurve.Piece piece : curve.pieces(lowest, aim, highest)) {
                planes.get(rowSide).add(new Plane(change, piece));
            }
        });
    }

    private Optional<Change> changeOf(int rowSide, Overshoots tried, RiskCurve curve, double aim) {
        Affine typical = copies == 0 ? atTheMeans.get(rowSide) : typicalOvershoot(rowSide, tried, curve, aim);
        double now = valueOf(typical, tried.plan());
        if (!Double.isFinite(now)) {
            return Optional.empty();
        }
        Affine change = typical.minus(Affine.of(now));
        return Optional.of(new Change(change, graph.part(change).leftSide()));
    }

    /** A formula that bends as the numbers vary, as MIN does, is not itself at their means. It is then averaged over some of the trials. */
    private Affine typicalOvershoot(int rowSide, Overshoots tried, RiskCurve curve, double aim) {
        double low = curve.roomFor(BAND * aim);
        double high = curve.roomFor(aim / BAND);
        int[] band = tried.trialsBetween(rowSide, low, high, TRIALS_AVERAGED);
        DrawnModel.RowSide side = model.sides().get(rowSide);
        Affine inTheBand = viewOf(band).overshootOf(side);
        double mean = Arrays.stream(band)
                .mapToDouble(trial -> tried.bySide()[rowSide][trial])
                .average()
                .orElseThrow();
        double bend = Math.abs(valueOf(inTheBand, tried.plan()) - mean);
        if (bend <= UNBENT * (high - low) + Residual.ABSOLUTE || (Double.isFinite(bend) && copies < FEWEST_COPIES)) {
            return inTheBand;
        }
        List<Affine> some = Arrays.stream(band)
                .limit(copies)
                .mapToObj(trial -> viewOf(new int[] {trial}).overshootOf(side))
                .toList();
        return Affine.sum(some).over(some.size());
    }

    /** With each number at its mean over these trials. */
    private DrawnModel.View viewOf(int[] trials) {
        return model.new View(graph, graph::variable, position -> {
            DrawnNumber number = model.numbers().get(position);
            Draws.Stream stream = draws.streamOf(number.key());
            return Affine.of(Arrays.stream(trials)
                    .mapToDouble(trial -> number.at(stream.percentileIn(trial)))
                    .average()
                    .orElseThrow());
        });
    }

    private double valueOf(Affine value, double[] plan) {
        Graph.Part part = graph.part(value);
        return Arrays.stream(part.coefficients()).allMatch(Double::isFinite)
                ? part.leftSide().valueAt(plan)
                : Double.NaN;
    }

    private double riskOf(int rowSide, double[] plan) {
        return planes.get(rowSide).stream()
                .mapToDouble(plane -> plane.riskAt(plan))
                .reduce(0, Math::max);
    }

    double riskAt(double[] plan) {
        return clusters.stream()
                .mapToDouble(cluster -> cluster.stream()
                        .mapToDouble(rowSide -> riskOf(rowSide, plan))
                        .max()
                        .orElse(0))
                .sum();
    }

    /** The risk of each cluster that has any planes, over a {@code unit}. */
    private List<Affine> risksIn(double unit) {
        List<Affine> risks = new ArrayList<>();
        for (List<Integer> cluster : clusters) {
            List<Affine> floors = new ArrayList<>(List.of(Affine.of(0)));
            cluster.forEach(rowSide ->
                    planes.get(rowSide).forEach(plane -> floors.add(plane.risk().over(unit))));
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

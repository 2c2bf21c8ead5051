package leeway.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Tape;
import leeway.model.Bound;
import leeway.model.Formula;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Builds a crisp programme from cuts of a model's rows. The model's variables are its first columns, and each one
 * with a fuzzy coefficient must keep to one sign.
 */
public final class Formulation {
    /** Where a constraint comes from: a row, cut at a share of its leeway. */
    public record Origin(int row, double used) {}

    private final Model model;
    private final Outlook outlook;
    private final List<Column> columns = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();
    private final List<Cost.Curve> curves = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private @Nullable Formula costFormula;

    public Formulation(Problem problem) {
        model = problem.model();
        outlook = problem.outlook();
        for (Variable variable : model.variables()) {
            addColumn(Column.of(variable), 0);
        }
    }

    /** Every row held at the least membership that the problem allows, with no cost yet. */
    public static Formulation floors(Problem problem) {
        Formulation formulation = new Formulation(problem);
        for (int i = 0; i < problem.model().rows().size(); i++) {
            formulation.hold(i, usedAtFloor(problem, i));
        }
        return formulation;
    }

    /** As {@link #floors}, without the rows that are not linear. If these have no plan, nor has the model. */
    public static Formulation linearFloors(Problem problem) {
        Formulation formulation = new Formulation(problem);
        boolean oneSigned = Signs.twoSigned(problem.model()).length == 0;
        for (int i = 0; i < problem.model().rows().size(); i++) {
            LeftSide left = problem.model().rows().get(i).leftSide();
            if (left.formula() == null && (oneSigned || !left.isFuzzy())) {
                formulation.hold(i, usedAtFloor(problem, i));
            }
        }
        return formulation;
    }

    /** The α-cut programme of a threshold run. */
    public static Formulation alphaCut(AlphaCut problem) {
        Formulation formulation = floors(problem);
        formulation.minimise(problem.objective(), problem.used());
        return formulation;
    }

    public static double usedAtFloor(Problem problem, int position) {
        Row row = problem.model().rows().get(position);
        return row.shape().usedAt(problem.floorOf(row));
    }

    public int addColumn(Column column, double cost) {
        columns.add(column);
        costs.add(cost);
        return columns.size() - 1;
    }

    void addCurve(int column, DoubleUnaryOperator cost) {
        curves.add(new Cost.Curve(column, cost));
    }

    public void add(Constraint constraint, int row, double used) {
        constraints.add(constraint);
        origins.add(new Origin(row, used));
    }

    /** Keeps a row within a share of its leeway. */
    public void hold(int position, double used) {
        Row row = model.rows().get(position);
        if (row.bound() == null) {
            if (row.leftSide().formula() != null) {
                add(sum(row, Side.UPPER, used), position, used);
            }
        } else if (row.relation() == Relation.EQUAL
                && !row.leftSide().isFuzzy()
                && row.bound().estimate() == null) {
            Constraint lower = cut(position, Side.LOWER, used);
            add(lower.between(lower.low(), cut(position, Side.UPPER, used).high()), position, used);
        } else {
            row.relation().sides().forEach(side -> add(cut(position, side, used), position, used));
        }
    }

    /** One side of a row that has a Bound, at a share of its leeway. */
    public Constraint cut(int position, Side side, double used) {
        Row row = model.rows().get(position);
        double limit = Objects.requireNonNull(row.bound()).limit(side, used, outlook);
        Constraint sum = sum(row, side, used);
        double net = limit - row.leftSide().constant();
        return side == Side.UPPER ? sum.between(sum.low(), net) : sum.between(net, sum.high());
    }

    /**
     * Lets a row take the share of its leeway that a column holds. With fuzzy coefficients that is not linear, and
     * this is its tangent at the plan {@code around}.
     */
    public void follow(int position, int column, double[] around, double used) {
        Row row = model.rows().get(position);
        for (Side side : row.relation().sides()) {
            double weight = -side.sign() * leeway(row, side, around);
            Constraint cut = cut(position, side, used).plus(column, weight);
            add(cut.between(cut.low() + weight * used, cut.high() + weight * used), position, used);
        }
    }

    /** A soft row's Deviation with its coefficients' spreads at a plan. Where those could add to it, never 0, so that it can weigh a step. */
    double leeway(Row row, Side side, double[] values) {
        Bound bound = Objects.requireNonNull(row.bound());
        double leeway = bound.leeway(side, outlook) + row.leftSide().spreadAt(values, outlook, side);
        return leeway > 0 || !row.leftSide().isFuzzy() ? leeway : 1e-3 * Math.max(1e-3, Math.abs(bound.on(side)));
    }

    /** Makes an objective the cost, with its fuzzy coefficients at a share of their spreads. */
    void minimise(int objective, double used) {
        Row row = model.rows().get(objective);
        Side side = row.relation().sides().get(0);
        Constraint sum = sum(row, side, used);
        for (int k = 0; k < sum.columns().length; k++) {
            costs.set(sum.columns()[k], side.sign() * sum.weights()[k]);
        }
        Formula formula = sum.formula();
        costFormula = formula == null || side == Side.UPPER ? formula : Tape.negated(formula);
    }

    private Constraint sum(Row row, Side side, double used) {
        LeftSide left = row.leftSide();
        int[] members = new int[left.termCount()];
        double[] weights = new double[members.length];
        for (int k = 0; k < members.length; k++) {
            members[k] = left.variable(k);
            weights[k] = outlook.valueOf(
                    left.coefficient(k), side, model.variables().get(members[k]).minimum() < 0, used);
        }
        return new Constraint(members, weights, left.formula(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The rows that some constraints come from. */
    public Set<Integer> rowsOf(Stream<Integer> someConstraints) {
        return someConstraints.map(k -> origins.get(k).row()).collect(Collectors.toSet());
    }

    public List<Origin> origins() {
        return List.copyOf(origins);
    }

    public Programme programme() {
        Cost cost = new Cost(costs.stream().mapToDouble(weight -> weight).toArray(), List.copyOf(curves), costFormula);
        return new Programme(List.copyOf(columns), List.copyOf(constraints), cost, model.orderings());
    }
}

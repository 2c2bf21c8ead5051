package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.reduce.AlphaCut;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;

/** A model, and the least membership that each of its rows is to keep: the row's floor. It turns a tie into an ordinary max-min problem. */
record MembershipBounds(Model model, Outlook outlook, double[] least) {
    private static final int OPEN = 1;
    private static final int SETTLED = 2;

    /** Those that the problem itself asks for. */
    static MembershipBounds of(Problem problem) {
        return new MembershipBounds(
                problem.model(),
                problem.outlook(),
                problem.model().rows().stream().mapToDouble(problem::floorOf).toArray());
    }

    /** Every plan that keeps these is as good as {@code plan} at the problem. Variables may be added after the model's own. */
    static MembershipBounds asGoodAs(Problem problem, double[] plan) {
        MembershipBounds bounds = of(problem);
        if (problem instanceof AlphaCut run) {
            return new MembershipBounds(run.holding(plan), run.outlook(), bounds.least);
        }
        MaxMin maxMin = (MaxMin) problem;
        if (maxMin.aggregation() == Aggregation.MIN) {
            return bounds;
        }
        return maxMin.aggregation().hasLinearPenalty() && maxMin.hasLinearMemberships()
                ? bounds.withTotalOf(maxMin, plan)
                : bounds.keeping(maxMin.softRows(), plan);
    }

    /** Adds a variable for the share of leeway that each row uses, and one for the largest if that counts. It caps their weighted sum. */
    private MembershipBounds withTotalOf(MaxMin problem, double[] plan) {
        List<Variable> variables = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        int first = model.variables().size();
        List<Integer> soft = problem.softRows();
        double[] weights = problem.weights();
        double total = 0;
        for (int i : soft) {
            double cost = (1 - problem.gamma()) * weights[i];
            rows.addAll(following(model.rows().get(i), first + variables.size()));
            variables.add(Variable.continuous(model.rows().get(i).name()).between(0, 1));
            costs.add(cost);
            total += cost * (1 - membership(i, plan));
        }
        if (problem.gamma() > 0) {
            double cost = problem.gamma() * problem.totalWeight();
            soft.forEach(i -> rows.addAll(following(model.rows().get(i), first + soft.size())));
            variables.add(Variable.continuous("Largest").between(0, 1));
            costs.add(cost);
            total += cost * problem.largestShortfall(plan);
        }
        LeftSide sum = LeftSide.sparse(
                IntStream.range(first, first + variables.size()).toArray(),
                costs.stream().mapToDouble(cost -> cost).toArray());
        rows.add(Row.of("Total", sum, Relation.AT_MOST, Bound.of(total, 0)));
        return with(variables, rows);
    }

    /** Hard rows that let a soft one use the share of its leeway that a variable holds. */
    private List<Row> following(Row row, int share) {
        LeftSide left = row.leftSide();
        Bound bound = Objects.requireNonNull(row.bound());
        int[] members = IntStream.rangeClosed(0, left.termCount())
                .map(k -> k < left.termCount() ? left.variable(k) : share)
                .toArray();
        List<Row> rows = new ArrayList<>();
        for (Side side : row.relation().sides()) {
            double[] coefficients = IntStream.rangeClosed(0, left.termCount())
                    .mapToDouble(k -> k < left.termCount()
                            ? left.coefficient(k).centre()
                            : -side.sign() * bound.leeway(side, outlook))
                    .toArray();
            rows.add(Row.of(
                    row.name(),
                    LeftSide.sparse(members, coefficients).with(left.constant(), left.formula()),
                    side == Side.UPPER ? Relation.AT_MOST : Relation.AT_LEAST,
                    Bound.of(bound.limit(side, 0, outlook), 0)));
        }
        return rows;
    }

    /** With further variables, and further rows that have no floors. */
    MembershipBounds with(List<Variable> moreVariables, List<Row> moreRows) {
        List<Variable> variables = new ArrayList<>(model.variables());
        variables.addAll(moreVariables);
        List<Row> rows = new ArrayList<>(model.rows());
        rows.addAll(moreRows);
        return new MembershipBounds(
                new Model(variables, rows, model.orderings()), outlook, Arrays.copyOf(least, rows.size()));
    }

    /** The plan, with a value for each variable that was added for these rows. */
    double[] completed(double[] plan, List<Integer> soft) {
        DoubleStream.Builder values = DoubleStream.builder();
        Arrays.stream(plan).forEach(values);
        double largest = 0;
        for (int row : soft) {
            double used = 1 - membership(row, plan);
            values.add(used);
            largest = Math.max(largest, used);
        }
        return values.add(largest).build().limit(model.variables().size()).toArray();
    }

    double membership(int row, double[] plan) {
        return model.rows().get(row).membershipAt(plan, outlook);
    }

    /** What is missing of the row's membership, times its Weight. */
    double shortfall(int row, double[] plan) {
        return (1 - membership(row, plan)) * model.rows().get(row).weight();
    }

    double worst(Collection<Integer> rows, double[] plan) {
        return rows.stream().mapToDouble(i -> shortfall(i, plan)).max().orElse(0);
    }

    /** Below 0 if one plan is the evener: its largest shortfall is the smaller or, failing that, its next largest, and so on. */
    int compare(List<Integer> rows, double[] one, double[] other, double leastGain) {
        double[] these =
                rows.stream().mapToDouble(i -> shortfall(i, one)).sorted().toArray();
        double[] those =
                rows.stream().mapToDouble(i -> shortfall(i, other)).sorted().toArray();
        double largestWeight = rows.stream()
                .mapToDouble(i -> model.rows().get(i).weight())
                .max()
                .orElse(1);
        for (int k = these.length - 1; k >= 0; k--) {
            if (Math.abs(these[k] - those[k]) > leastGain * largestWeight) {
                return Double.compare(these[k], those[k]);
            }
        }
        return 0;
    }

    /** These rows keep the memberships that the plan gives them. */
    MembershipBounds keeping(Collection<Integer> rows, double[] plan) {
        return raised(rows, i -> membership(i, plan));
    }

    /** These rows fall short by no more than this. */
    MembershipBounds capping(Collection<Integer> rows, double shortfall) {
        return raised(rows, i -> 1 - shortfall / model.rows().get(i).weight());
    }

    private MembershipBounds raised(Collection<Integer> rows, IntToDoubleFunction floor) {
        double[] higher = least.clone();
        rows.forEach(i -> higher[i] = Math.max(least[i], floor.applyAsDouble(i)));
        return new MembershipBounds(model, outlook, higher);
    }

    MembershipBounds lowered(double by) {
        return new MembershipBounds(
                model,
                outlook,
                Arrays.stream(least)
                        .map(floor -> floor < 1 ? Math.max(0, floor - by) : floor)
                        .toArray());
    }

    /** The model with each floor as its row's own Threshold. */
    Model floored() {
        return withRows(i -> model.rows().get(i).withThreshold(least[i] > 0 ? least[i] : null));
    }

    /** Asks for the least largest shortfall of some rows. */
    MaxMin lifting(Collection<Integer> open) {
        Set<Integer> wanted = Set.copyOf(open);
        List<Row> floored = floored().rows();
        Model ranked = withRows(i -> floored.get(i).withPriority(wanted.contains(i) ? OPEN : SETTLED));
        return MaxMin.byMin(ranked, outlook).atLevel(OPEN);
    }

    private Model withRows(IntFunction<Row> row) {
        return new Model(
                model.variables(),
                IntStream.range(0, least.length).mapToObj(row).toList(),
                model.orderings());
    }
}

package leeway.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.reduce.Formulation;
import leeway.reduce.Signs;

/**
 * Holds a level's rows to the weighted shortfalls of a plan, in any order.
 *
 * <p>The distinct shortfalls cut their range into tiers. Each row gets a variable for the share of each tier that it uses,
 * and no tier is used more than in the plan. Then, for every k, the k largest shortfalls add up to no more than the plan's.
 * So no plan is less even, and a level that was at its best keeps just the shortfalls that it had.
 */
final class ShortfallTiers {
    /** Shortfalls that differ by less than this share of the level's largest Weight are one. */
    private static final double SAME = 1e-7;

    /** A solver's spread is doubled, to be clear of its tolerances. */
    private static final double SAFETY = 2;

    /** How much of one tier a row uses, from 0 to 1. It is whole for a row whose membership is not linear. */
    record Share(int row, double from, double to, boolean whole) {
        double at(double shortfall) {
            if (whole) {
                return shortfall > from + SAME * (to - from) ? 1 : 0;
            }
            return Math.max(0, Math.min(1, (shortfall - from) / (to - from)));
        }
    }

    private final MembershipBounds bounds;
    private final List<Integer> level;
    private final double[] plan;

    /** The distinct shortfalls, from the least. */
    private final List<Double> shortfalls = new ArrayList<>();

    ShortfallTiers(MembershipBounds bounds, List<Integer> level, double[] plan) {
        this.bounds = bounds;
        this.level = level;
        this.plan = plan;
        double same =
                SAME * level.stream().mapToDouble(i -> row(i).weight()).max().orElse(1);
        for (double shortfall : level.stream()
                .mapToDouble(i -> bounds.shortfall(i, plan))
                .sorted()
                .toArray()) {
            if (!shortfalls.isEmpty() && shortfall - shortfalls.get(shortfalls.size() - 1) < same) {
                shortfalls.remove(shortfalls.size() - 1);
            }
            shortfalls.add(shortfall);
        }
    }

    private Row row(int position) {
        return bounds.model().rows().get(position);
    }

    /** Whether the shortfalls differ, and can be held by linear rows. A variable of either sign with a fuzzy coefficient rules that out. */
    boolean canBeExchanged() {
        return shortfalls.size() > 1 && Signs.twoSigned(bounds.model()).length == 0;
    }

    long shareCount() {
        return level.size() * (shortfalls.size() - 1L);
    }

    /** Row by row, and tier by tier. */
    List<Share> shares() {
        List<Share> all = new ArrayList<>();
        for (int i : level) {
            boolean isLinear =
                    row(i).shape() == Shape.LINEAR && !row(i).leftSide().isFuzzy();
            for (int tier = 0; tier + 1 < shortfalls.size(); tier++) {
                all.add(new Share(i, shortfalls.get(tier), shortfalls.get(tier + 1), !isLinear));
            }
        }
        return all;
    }

    /** The most that fuzzy coefficients can add to the leeway of any of the rows. Empty if no limit is found. */
    OptionalDouble mostSpread(Function<Programme, Solution> solver) {
        if (level.stream().noneMatch(i -> row(i).leftSide().isFuzzy())) {
            return OptionalDouble.of(0);
        }
        double[] costs = new double[bounds.model().variables().size()];
        for (int i : level) {
            LeftSide left = row(i).leftSide();
            for (int k = 0; k < left.termCount(); k++) {
                double sign = bounds.model().variables().get(left.variable(k)).minimum() < 0 ? -1 : 1;
                costs[left.variable(k)] -=
                        sign * (left.coefficient(k).high() - left.coefficient(k).low());
            }
        }
        Programme limits =
                Formulation.linearFloors(bounds.lifting(level)).programme().relaxed();
        Cost spread = Cost.linear(costs);
        if (solver.apply(new Programme(limits.columns(), limits.constraints(), spread, List.of()))
                instanceof Solution.Found widest) {
            return OptionalDouble.of(-SAFETY * spread.at(widest.point()));
        }
        return OptionalDouble.empty();
    }

    /** The model with the {@link #shares} as further variables, and the hard rows that tie them in. */
    MembershipBounds holding(double mostSpread) {
        int tiers = shortfalls.size() - 1;
        int first = bounds.model().variables().size();
        List<Share> shares = shares();
        List<Row> added = new ArrayList<>();
        Formulation cuts = new Formulation(bounds.lifting(level));
        for (int k = 0; k < shares.size(); k += tiers) {
            List<Share> own = shares.subList(k, k + tiers);
            for (Side side : row(own.get(0).row()).relation().sides()) {
                added.addAll(
                        own.get(0).whole()
                                ? switchedCuts(cuts, own, first + k, side, mostSpread)
                                : List.of(slidingCut(cuts, own, first + k, side)));
            }
        }
        for (int tier = 0; tier < tiers; tier++) {
            added.add(usersOf(tier, first));
        }
        List<Variable> variables = shares.stream()
                .map(share -> new Variable(row(share.row()).name(), 0, 1, share.whole(), null))
                .toList();
        return bounds.capping(level, shortfalls.get(tiers)).with(variables, added);
    }

    /** A linear row's limit slides outwards with each share. */
    private Row slidingCut(Formulation cuts, List<Share> own, int firstColumn, Side side) {
        Row row = row(own.get(0).row());
        double leewayOfOne = Objects.requireNonNull(row.bound()).leeway(side, bounds.outlook()) / row.weight();
        Constraint cut = cuts.cut(own.get(0).row(), side, usedAt(row, shortfalls.get(0)));
        for (int tier = 0; tier < own.size(); tier++) {
            cut = cut.plus(
                    firstColumn + tier,
                    -side.sign()
                            * leewayOfOne
                            * (own.get(tier).to() - own.get(tier).from()));
        }
        return hardRow(row.name(), cut);
    }

    /** Any other row has a cut at the foot of each tier, which that tier's share switches off. */
    private List<Row> switchedCuts(Formulation cuts, List<Share> own, int firstColumn, Side side, double mostSpread) {
        Row row = row(own.get(0).row());
        double leeway = Objects.requireNonNull(row.bound()).leeway(side, bounds.outlook()) + mostSpread;
        List<Row> switched = new ArrayList<>();
        for (int tier = 0; tier < own.size(); tier++) {
            Constraint cut = cuts.cut(
                    own.get(tier).row(), side, usedAt(row, own.get(tier).from()));
            switched.add(hardRow(row.name(), cut.plus(firstColumn + tier, -side.sign() * leeway)));
        }
        return switched;
    }

    private static double usedAt(Row row, double shortfall) {
        return row.shape().usedAt(1 - shortfall / row.weight());
    }

    private Row usersOf(int tier, int firstColumn) {
        int[] columns = IntStream.range(0, level.size())
                .map(k -> firstColumn + k * (shortfalls.size() - 1) + tier)
                .toArray();
        double[] ones = new double[columns.length];
        Arrays.fill(ones, 1);
        long users = level.stream()
                .filter(i -> bounds.shortfall(i, plan) > shortfalls.get(tier))
                .count();
        return Row.of("Tier " + tier, LeftSide.sparse(columns, ones), Relation.AT_MOST, Bound.of((double) users, 0));
    }

    private static Row hardRow(String name, Constraint cut) {
        LeftSide left = LeftSide.sparse(cut.columns(), cut.weights()).with(0, cut.formula());
        if (Double.isFinite(cut.high())) {
            return Row.of(name, left, Relation.AT_MOST, Bound.of(cut.high(), 0));
        }
        return Row.of(name, left, Relation.AT_LEAST, Bound.of(cut.low(), 0));
    }
}

package leeway.words;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.Advice;
import leeway.result.Conflict;
import leeway.result.OwnPlan;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Status;
import org.jspecify.annotations.Nullable;

/** Says what a run came to, and what to do next. */
public final class RunWords {
    private static final int TOP_BOTTLENECKS = 3;

    /** Memberships that are this near are one. */
    private static final double DUST = 1e-9;

    private RunWords() {}

    public static String label(Run run) {
        return run.threshold() == null ? "Max-min" : "Threshold " + Words.exact(run.threshold());
    }

    public static String engine(Engine engine) {
        return engine == Engine.EXACT ? "exact engine" : "annealing";
    }

    /** The answer, and then what holds it back or would mend it. */
    public static String verdict(Results results, Run run) {
        Plan plan = run.plan();
        String answer = plan != null
                ? answer(results, run, plan) + BlockWords.sentences(results.outline(), plan)
                : switch (run.status()) {
                    case INFEASIBLE -> "There is no plan.";
                    case UNBOUNDED -> "There is no best plan, because an objective can improve without end.";
                    default -> "No plan was found, though one may exist.";
                };
        return (answer + " " + advice(results, run.advice())
                        + (run.search().cutShort() ? " The time limit cut the search short." : ""))
                .replace("  ", " ")
                .strip();
    }

    private static String answer(Results results, Run run, Plan plan) {
        String proof = run.status() == Status.OPTIMAL
                ? " This is proven best."
                : " This is the best plan found; it is not proven best.";
        RowResult z = plan.z();
        if (run.threshold() == null || z == null) {
            return satisfaction(plan, results.settings().aggregation())
                    + levels(plan)
                    + (z == null ? "" : " " + z.name() + " is " + value(z) + ".")
                    + proof;
        }
        List<Row> rows = results.model().rows();
        String direction =
                rows.get(results.model().firstObjective().orElseThrow()).relation() == Relation.MINIMISE
                        ? "lowest"
                        : "highest";
        String level = askedOfRows(run.threshold());
        return "With every other row " + level
                + (rows.stream().anyMatch(row -> row.threshold() != null) ? " (unless it has its own Threshold)" : "")
                + ", the " + direction + " " + z.name() + " is " + value(z) + "." + proof;
    }

    private static String askedOfRows(double threshold) {
        if (threshold == 1) {
            return "fully met";
        } else if (threshold == 0) {
            return "free to use all of its Deviation";
        }
        return "met to at least " + Words.percent(threshold);
    }

    private static String howWellMet(double leastMembership) {
        if (leastMembership > 1 - DUST) {
            return "Every goal and constraint is fully met.";
        } else if (leastMembership < DUST) {
            return "Every goal and constraint is within its Deviation, but at least one uses all of it.";
        }
        return "Every goal and constraint is met to at least " + Words.percentAtLeast(leastMembership) + ".";
    }

    private static String satisfaction(Plan plan, Aggregation aggregation) {
        double least = plan.rows().stream()
                .map(RowResult::membership)
                .filter(Objects::nonNull)
                .reduce(1.0, Math::min);
        String rows = howWellMet(least);
        if (aggregation == Aggregation.MIN) {
            return rows
                    + (plan.satisfaction() > least + DUST
                            ? " With the weights, satisfaction is " + Words.percent(plan.satisfaction()) + "."
                            : "");
        }
        return "Satisfaction, by the " + aggregation + " aggregation, is " + Words.percent(plan.satisfaction()) + ". "
                + rows;
    }

    /** What a run's prices are in. */
    public static String gain(Results results, Run run) {
        if (run.threshold() != null) {
            return results.model()
                    .rows()
                    .get(results.model().firstObjective().orElseThrow())
                    .name();
        }
        List<Price> prices = run.advice() instanceof Advice.Improve improve ? improve.prices() : List.of();
        if (run.plan() == null || run.plan().levels().size() < 2 || prices.isEmpty()) {
            return "satisfaction";
        }
        Integer priority = prices.get(0).priority();
        return priority == null
                ? "the satisfaction of the rows with no priority"
                : "the satisfaction of priority " + priority;
    }

    public static String level(@Nullable Integer priority) {
        return priority == null ? "No priority" : "Priority " + priority;
    }

    private static String levels(Plan plan) {
        return plan.levels().isEmpty()
                ? ""
                : " By priority: "
                        + plan.levels().stream()
                                .map(level -> Objects.toString(level.priority(), "the rest") + " at "
                                        + Words.percent(level.satisfaction()))
                                .collect(Collectors.joining(", "))
                        + ".";
    }

    private static String value(RowResult row) {
        return Words.number(row.value())
                + (row.low() < row.high()
                        ? " (between " + Words.number(row.low()) + " and " + Words.number(row.high()) + ")"
                        : "");
    }

    private static String advice(Results results, Advice advice) {
        if (advice instanceof Advice.Improve improve) {
            List<String> top =
                    improve.bottlenecks().stream().limit(TOP_BOTTLENECKS).toList();
            if (top.isEmpty()) {
                return "";
            }
            return improve.prices().isEmpty()
                    ? "At their limits: " + Words.list(BlockWords.grouped(results, improve.bottlenecks()), "and") + "."
                    : "It is held back most by " + Words.list(top, "and") + ".";
        } else if (advice instanceof Advice.Limit limit) {
            return (limit.runaway().isEmpty() ? "" : "Nothing stops " + Words.list(limit.runaway(), "and") + ". ")
                    + "Add a constraint, a Minimum or a Maximum.";
        }
        return mend((Advice.Mend) advice);
    }

    private static String mend(Advice.Mend mend) {
        String sentences = mend.conflict() == null ? "" : conflict(mend.conflict());
        if (!mend.changes().isEmpty()) {
            List<String> moves = mend.changes().stream()
                    .map(change -> change.row() + " to " + Words.typed(change.typedBound()))
                    .toList();
            sentences += " For a plan, move the Bound of " + Words.list(moves, "and") + ".";
        }
        if (mend.lowerThreshold() != null) {
            double roundedDown = Math.floor(mend.lowerThreshold() * 1e4 + 1e-6) / 1e4;
            sentences += " A threshold of " + Words.exact(roundedDown) + " or lower has a plan.";
        }
        return sentences;
    }

    private static String conflict(Conflict conflict) {
        List<String> members = members(conflict);
        if (members.isEmpty()) {
            return "";
        }
        return Words.list(members, "and") + (members.size() == 1 ? " cannot hold." : " cannot hold together.");
    }

    /** The rows of a conflict, then its variables' limits. */
    public static List<String> members(Conflict conflict) {
        return Stream.concat(
                        conflict.rows().stream(),
                        conflict.limits().stream()
                                .map(limit -> "the " + (limit.side() == Side.LOWER ? "Minimum" : "Maximum") + " of "
                                        + limit.variable() + " (" + Words.exact(limit.value()) + ")"))
                .toList();
    }

    /** How the plan in the Value row fares. */
    public static String ownPlan(OwnPlan own, Results results) {
        RowResult z = own.plan().z();
        return ownLimits(own, results) + (z == null ? "" : " " + z.name() + " is " + value(z) + ".");
    }

    private static String ownLimits(OwnPlan own, Results results) {
        if (!own.broken().isEmpty()) {
            return "It breaks the limits of " + Words.list(own.broken(), "and") + ".";
        }
        List<String> unmet = own.plan().rows().stream()
                .filter(row -> results.derivedGoals().contains(row.name()) && Objects.equals(row.membership(), 0.0))
                .map(RowResult::name)
                .toList();
        if (!unmet.isEmpty()) {
            return "It keeps every limit, but falls short of the goal that Leeway derived for "
                    + Words.list(unmet, "and") + ".";
        }
        return satisfaction(own.plan(), results.settings().aggregation());
    }
}

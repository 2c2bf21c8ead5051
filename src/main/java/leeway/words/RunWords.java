package leeway.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.model.Aggregation;
import leeway.model.Engine;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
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
    private static final int MOST_MOVES = 5;

    /** Memberships that are this near are one. */
    private static final double SAME = 1e-9;

    private RunWords() {}

    public static String label(Run run) {
        return label(run.threshold());
    }

    /** {@code threshold} is null for the max-min run. */
    public static String label(@Nullable Double threshold) {
        return threshold == null ? "Max-min" : "Threshold " + Words.exact(threshold);
    }

    public static String engine(Engine engine) {
        return engine == Engine.EXACT ? "exact engine" : "annealing";
    }

    /** The answer, and then what holds it back or would mend it. */
    public static String verdict(Results results, Run run) {
        Plan plan = run.plan();
        String answer = plan != null ? answer(results, run, plan) : whyNoPlan(run);
        return (doubt(results, run) + answer + " " + advice(results, run.advice())
                        + (run.search().cutShort() ? " The search was cut short." : ""))
                .replace("  ", " ")
                .strip();
    }

    /** It comes first, because what follows would otherwise sound better than it is. */
    private static String doubt(Results results, Run run) {
        Run.Search search = run.search();
        if (!search.cutShort() || run.plan() == null) {
            return "";
        } else if (search.annealed() == null && search.exact() == null) {
            return "There was too little time for this run, so its plan is only the best that was known, and may be poor. ";
        } else if (run.threshold() == null && !results.derivedGoals().isEmpty()) {
            return "Time was short, so a goal with no Bound asks only for the best that was found. ";
        }
        return "";
    }

    private static String whyNoPlan(Run run) {
        return switch (run.status()) {
            case INFEASIBLE -> "There is no plan.";
            case UNBOUNDED -> "There is no best plan, because an objective can improve without end.";
            default -> "No plan was found, though one may exist.";
        };
    }

    private static String answer(Results results, Run run, Plan plan) {
        String proof = run.status() == Status.OPTIMAL
                ? " This is proven best."
                : " This is the best plan found; it is not proven best.";
        return outcome(results, run.threshold(), plan) + proof + BlockWords.sentences(results, plan);
    }

    private static String outcome(Results results, @Nullable Double threshold, Plan plan) {
        if (threshold == null || plan.z() == null) {
            return satisfaction(plan, results.settings().aggregation()) + levels(plan) + objective(results, plan, " ");
        }
        List<Row> rows = results.model().rows();
        boolean lowest =
                rows.get(results.model().firstObjective().orElseThrow()).relation() == Relation.MINIMISE;
        return "With every other row " + askedOfRows(threshold)
                + (rows.stream().anyMatch(row -> row.threshold() != null) ? " (unless it has its own Threshold)" : "")
                + objective(results, plan, lowest ? ", the lowest " : ", the highest ");
    }

    /** As in " Cost is 3,985,920." Empty if there is no objective. */
    static String objective(Results results, Plan plan, String opening) {
        RowResult z = plan.z();
        if (z == null) {
            return "";
        }
        LimitWords words =
                new LimitWords(results, plan, results.model().firstObjective().orElseThrow());
        return opening + z.name() + " is " + words.valueWithEnds() + ".";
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
        if (leastMembership > 1 - SAME) {
            return "Every goal and constraint is fully met.";
        } else if (leastMembership < SAME) {
            return "Every goal and constraint is within its Deviation, but at least one uses all of it.";
        }
        Rounded least = Rounded.share(leastMembership);
        if (least.shown() > leastMembership + SAME) {
            // It was rounded up, so "at least" would not be true.
            return "Every goal and constraint is met to about " + least + " or better.";
        }
        return "Every goal and constraint is met to at least " + least + ".";
    }

    static String satisfaction(Plan plan, Aggregation aggregation) {
        double least = plan.rows().stream()
                .map(RowResult::membership)
                .filter(Objects::nonNull)
                .reduce(1.0, Math::min);
        String rows = howWellMet(least);
        if (aggregation == Aggregation.MIN) {
            return rows
                    + (plan.satisfaction() > least + SAME
                            ? " With the weights, satisfaction is " + Rounded.share(plan.satisfaction()) + "."
                            : "");
        }
        return "Satisfaction, by the " + aggregation + " aggregation, is " + Rounded.share(plan.satisfaction()) + ". "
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
                                        + Rounded.share(level.satisfaction()))
                                .collect(Collectors.joining(", "))
                        + ".";
    }

    private static String advice(Results results, Advice advice) {
        if (advice instanceof Advice.Improve improve) {
            return heldBack(results, improve);
        } else if (advice instanceof Advice.Limit limit) {
            List<String> runaway = variables(results, limit.runaway());
            return (runaway.isEmpty() ? "" : "Nothing stops " + Words.list(runaway, "and") + ". ")
                    + "Add a constraint, a Minimum or a Maximum.";
        }
        return mend(results, (Advice.Mend) advice);
    }

    private static String heldBack(Results results, Advice.Improve improve) {
        List<String> rows = improve.bottlenecks();
        if (rows.isEmpty()) {
            return "";
        } else if (improve.prices().isEmpty()) {
            return (rows.size() == 1 ? "At its limit: " : "At their limits: ")
                    + Words.list(BlockWords.grouped(results, rows), "and") + ".";
        }
        List<String> top = rows.subList(0, Math.min(TOP_BOTTLENECKS, rows.size()));
        return "The plan is held back most by " + Words.list(BlockWords.grouped(results, top), "and") + ".";
    }

    static List<String> variables(Results results, List<String> names) {
        return BlockWords.grouped(
                names,
                results.outline().variableBlocks(),
                results.model().variables().stream().map(Variable::name).toList());
    }

    private static String mend(Results results, Advice.Mend mend) {
        String sentences = mend.conflict() == null ? "" : conflict(results, mend.conflict());
        if (mend.changes().size() > MOST_MOVES) {
            sentences += " For a plan, move " + Words.count(mend.changes().size(), "Bound")
                    + ", as the solved workbook lists them.";
        } else if (!mend.changes().isEmpty()) {
            List<String> moves = mend.changes().stream()
                    .map(change -> BlockWords.grouped(results, List.of(change.row()))
                                    .get(0) + " to " + Words.typed(change.typedBound()))
                    .toList();
            sentences += " For a plan, move the Bound of " + Words.list(moves, "and") + ".";
        }
        if (mend.lowerThreshold() != null) {
            double roundedDown = Math.floor(mend.lowerThreshold() * 1e4 + 1e-6) / 1e4;
            sentences += " A threshold of " + Words.exact(roundedDown) + " or lower has a plan.";
        }
        return sentences;
    }

    /** For changes that let every row hold, and leave the model unbounded. */
    public static String mendThatRunsAway(List<Change> changes, List<String> runaway) {
        List<String> moves = changes.stream()
                .map(change -> change.row() + " to " + Words.typed(change.typedBound()))
                .toList();
        return "A plan takes two mends. First, move the Bound of " + Words.list(moves, "and")
                + ", so that every row can hold. "
                + "The model is then unbounded: an objective can improve without end, because nothing stops "
                + Words.list(runaway, "and", MOST_MOVES) + ". So also add a constraint, a Minimum or a Maximum.";
    }

    private static String conflict(Results results, Conflict conflict) {
        List<String> limits = new ArrayList<>();
        for (Side side : Side.values()) {
            List<String> names = conflict.limits().stream()
                    .filter(limit -> limit.side() == side)
                    .map(Conflict.VariableLimit::variable)
                    .toList();
            if (!names.isEmpty()) {
                limits.add(
                        "the " + limitName(side) + " of " + Words.list(variables(results, names), "and", MOST_MOVES));
            }
        }
        String given = String.join(", and ", limits);
        if (conflict.rows().isEmpty()) {
            return given.isEmpty() ? "" : "No values fit " + given + ".";
        }
        return Words.list(BlockWords.grouped(results, conflict.rows()), "and")
                + (conflict.rows().size() == 1 ? " cannot hold" : " cannot hold together")
                + (given.isEmpty() ? "." : ", given " + given + ".");
    }

    private static String limitName(Side side) {
        return side == Side.LOWER ? "Minimum" : "Maximum";
    }

    /** The rows of a conflict, then its variables' limits. */
    public static List<String> members(Conflict conflict) {
        return Stream.concat(
                        conflict.rows().stream(),
                        conflict.limits().stream()
                                .map(limit -> "the " + limitName(limit.side()) + " of " + limit.variable() + " ("
                                        + Words.exact(limit.value()) + ")"))
                .toList();
    }
}

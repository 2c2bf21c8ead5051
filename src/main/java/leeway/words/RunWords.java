package leeway.words;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Plan;
import leeway.result.Price;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Safety;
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
        Safety safety = run.safety();
        return safety == null ? label(run.threshold()) : "Confidence " + Words.exact(100 * safety.confidence()) + "%";
    }

    /** Whether they are the same run, though perhaps of different scenarios. */
    public static boolean areAlike(Run one, Run other) {
        return label(one).equals(label(other));
    }

    /** {@code threshold} is null for the max-min run. */
    public static String label(@Nullable Double threshold) {
        return threshold == null ? "Max-min" : "Threshold " + Words.exact(threshold);
    }

    public static String engine(Engine engine) {
        return engine == Engine.EXACT ? "exact engine" : "annealing";
    }

    /** The answer, how sure it is, and what holds it back or would mend it. It is three sentences at most. */
    public static String verdict(Results results, Run run) {
        Plan plan = run.plan();
        if (run.safety() != null) {
            return ConfidenceWords.verdict(results, run, run.safety());
        }
        String answer =
                plan == null ? whyNoPlan(run) : outcome(results, run.threshold(), plan) + " " + certainty(results, run);
        return (answer + " " + advice(results, run.advice())).replace("  ", " ").strip();
    }

    private static String certainty(Results results, Run run) {
        Run.Search search = run.search();
        if (run.status() == Status.OPTIMAL) {
            return "This is proven best.";
        } else if (!search.cutShort()) {
            return "This is the best plan found; it is not proven best.";
        } else if (search.annealed() == null && search.exact() == null) {
            return "There was too little time for this run, so its plan is only the best that was known, and may be poor.";
        } else if (run.threshold() == null && !results.derivedGoals().isEmpty()) {
            return "The search was cut short, so this is not proven best, and a goal with no Bound asks only for the best that was found.";
        }
        return "The search was cut short, so this is the best plan found; it is not proven best.";
    }

    private static String whyNoPlan(Run run) {
        return switch (run.status()) {
            case INFEASIBLE -> "There is no plan.";
            case UNBOUNDED -> "There is no best plan, because an objective can improve without end.";
            default ->
                run.search().cutShort()
                        ? "The search was cut short, and no plan was found, though one may exist."
                        : "No plan was found, though one may exist.";
        };
    }

    private static String outcome(Results results, @Nullable Double threshold, Plan plan) {
        if (threshold == null || plan.z() == null) {
            return howItFares(results, plan) + ".";
        }
        List<Row> rows = results.model().rows();
        boolean lowest =
                rows.get(results.model().firstObjective().orElseThrow()).relation() == Relation.MINIMISE;
        return "With every other row " + (missesASettledRow(plan) ? "that is not settled " : "")
                + askedOfRows(threshold)
                + (rows.stream().anyMatch(row -> row.threshold() != null) ? " (unless it has its own Threshold)" : "")
                + objective(results, plan, lowest ? ", the lowest " : ", the highest ") + ".";
    }

    /** As in "Every goal and constraint is met to at least 42.8%, and Cost is 3,985,920". */
    static String howItFares(Results results, Plan plan) {
        String sentence = satisfaction(plan, results.settings().aggregation()) + objective(results, plan, ", and ");
        if (missesASettledRow(plan)) {
            return "Apart from what is settled, " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
        }
        return sentence;
    }

    private static boolean missesASettledRow(Plan plan) {
        return plan.rows().stream().anyMatch(RowResult::isSettledShort);
    }

    /** Empty if there is no objective. */
    static String objective(Results results, Plan plan, String opening) {
        RowResult z = plan.z();
        if (z == null) {
            return "";
        }
        LimitWords words =
                new LimitWords(results, plan, results.model().firstObjective().orElseThrow());
        return opening + z.name() + " is " + words.valueWithEnds();
    }

    static String askedOfRows(double threshold) {
        if (threshold == 1) {
            return "fully met";
        } else if (threshold == 0) {
            return "free to use all of its Deviation";
        }
        return "met to at least " + Words.percent(threshold);
    }

    private static String howWellMet(double leastMembership) {
        if (leastMembership > 1 - SAME) {
            return "Every goal and constraint is fully met";
        } else if (leastMembership < SAME) {
            return "Every goal and constraint is within its Deviation, but at least one uses all of it";
        }
        Rounded least = Rounded.share(leastMembership);
        if (least.shown() > leastMembership + SAME) {
            // It was rounded up, so "at least" would not be true.
            return "Every goal and constraint is met to about " + least + " or better";
        }
        return "Every goal and constraint is met to at least " + least;
    }

    private static String satisfaction(Plan plan, Aggregation aggregation) {
        if (plan.levels().size() > 1) {
            return levels(plan);
        }
        double least = plan.rows().stream()
                .map(RowResult::countedMembership)
                .filter(Objects::nonNull)
                .reduce(1.0, Math::min);
        Rounded satisfaction = Rounded.share(plan.satisfaction());
        if (satisfaction.shown() == Rounded.share(least).shown()) {
            return howWellMet(least);
        }
        String measure = aggregation == Aggregation.MIN ? "with the weights" : "by the " + aggregation + " aggregation";
        return howWellMet(least) + ", satisfaction " + measure + " is " + satisfaction;
    }

    /** What a run's prices are in. */
    public static String gain(Results results, Run run) {
        if (run.threshold() != null && results.model().firstObjective().isPresent()) {
            return results.model()
                    .rows()
                    .get(results.model().firstObjective().orElseThrow())
                    .name();
        }
        List<Price> prices = run.advice() instanceof Advice.Improve improve ? improve.prices() : List.of();
        return run.plan() == null || prices.isEmpty()
                ? "satisfaction"
                : satisfactionOf(run.plan(), prices.get(0).priority());
    }

    static String satisfactionOf(Plan plan, @Nullable Integer priority) {
        if (plan.levels().size() < 2) {
            return "satisfaction";
        }
        return priority == null
                ? "the satisfaction of the rows with no priority"
                : "the satisfaction of priority " + priority;
    }

    public static String level(@Nullable Integer priority) {
        return priority == null ? "No priority" : "Priority " + priority;
    }

    private static String levels(Plan plan) {
        return plan.levels().stream()
                .map(level -> Rounded.share(level.satisfaction()) + " for "
                        + (level.priority() == null ? "the rest" : "priority " + level.priority()))
                .collect(Collectors.joining(", ", "Satisfaction is ", ""));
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
        Set<String> logic = results.model().rows().stream()
                .filter(row -> isLogic(row, results.model()))
                .map(Row::name)
                .collect(Collectors.toSet());
        List<String> rows = improve.bottlenecks().stream()
                .filter(row -> !logic.contains(row))
                .toList();
        if (rows.isEmpty()) {
            return "";
        } else if (improve.prices().isEmpty()) {
            return (rows.size() == 1 ? "At its limit: " : "At their limits: ")
                    + Words.list(BlockWords.grouped(results, rows), "and", MOST_MOVES) + ".";
        }
        List<String> top = rows.subList(0, Math.min(TOP_BOTTLENECKS, rows.size()));
        return "The plan is held back most by " + Words.list(BlockWords.grouped(results, top), "and") + ".";
    }

    /** A hard equation or Bound of 0 says how the model hangs together, as "P08 needs P03" does. So does "at most one of these". */
    private static boolean isLogic(Row row, Model model) {
        Bound bound = row.bound();
        if (bound == null || row.isSoft()) {
            return false;
        }
        LeftSide left = row.leftSide();
        boolean countsDecisions = left.formula() == null
                && IntStream.range(0, left.termCount())
                        .allMatch(k -> model.variables().get(left.variable(k)).isBinary()
                                && Math.abs(left.coefficient(k).centre()) == 1);
        return row.relation() == Relation.EQUAL || bound.low() == 0 || (bound.low() == 1 && countsDecisions);
    }

    static List<String> variables(Results results, List<String> names) {
        return BlockWords.grouped(
                names,
                results.outline().variableBlocks(),
                results.model().variables().stream().map(Variable::name).toList());
    }

    private static String mend(Results results, Advice.Mend mend) {
        String sentences = mend.conflict() == null ? "" : ConflictWords.sentence(results, mend.conflict());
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
            String lower = Words.exact(roundedDown) + " or lower";
            sentences = mend.changes().isEmpty()
                    ? sentences + " A threshold of " + lower + " has a plan."
                    : sentences.substring(0, sentences.length() - 1) + ", or else use a threshold of " + lower + ".";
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
}

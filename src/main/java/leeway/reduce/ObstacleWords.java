package leeway.reduce;

import java.util.ArrayList;
import java.util.List;
import leeway.graph.Origin;
import leeway.model.Model;
import leeway.model.Side;
import leeway.piecewise.node.Obstacle;
import leeway.words.Words;

/** Says which cell and which function keep a model from being proven. */
public final class ObstacleWords {
    private static final int MOST_NAMED = 4;

    private ObstacleWords() {}

    /** A clause that can follow "because". */
    static String of(Obstacle obstacle, Model model) {
        String step = step(obstacle.origin());
        return switch (obstacle.reason()) {
            case NOT_PIECEWISE -> step + " is not among the things that Leeway can prove";
            case PRODUCT ->
                step
                        + " has two factors that both depend on the plan. That can be proven only if one is a whole number whose Minimum and Maximum are at most 4,096 apart, or for a variance or the like that is kept low";
            case ROOT_PUSHED_UP ->
                step + " is a distance or a standard deviation, which can be proven only where it is kept low";
            case RATIO_IN_A_FORMULA ->
                step
                        + " gives a ratio. That can be proven only where the ratio is a row by itself, is held to a Bound, and is not the objective of the run";
            case DENOMINATOR_CHANGES_SIGN -> step + " divides by a value that may be 0 or change its sign";
            case SOFT_RATIO ->
                step + " gives a ratio with a Deviation, which can be proven only under the min aggregation";
            case NO_LIMIT ->
                step + " needs to know how far its inputs can go. " + limitsToGive(obstacle.missing(), model);
        };
    }

    private static String step(Origin origin) {
        return function(origin) + " in " + origin.cell();
    }

    public static String function(Origin origin) {
        return switch (origin.function()) {
            case "*" -> "the multiplication";
            case "/" -> "the division";
            case "^" -> "the power";
            case "<", "<=", "=", "<>", ">=", ">" -> "the comparison " + origin.function();
            default -> origin.function();
        };
    }

    private static String limitsToGive(List<Obstacle.MissingLimit> missing, Model model) {
        List<String> parts = new ArrayList<>();
        for (Side side : List.of(Side.UPPER, Side.LOWER)) {
            List<String> names = missing.stream()
                    .filter(limit -> limit.side() == side
                            && limit.column() < model.variables().size())
                    .map(limit ->
                            Words.quoted(model.variables().get(limit.column()).name()))
                    .toList();
            if (!names.isEmpty()) {
                parts.add((side == Side.UPPER ? "a Maximum to " : "a Minimum to ") + someOf(names));
            }
        }
        return parts.isEmpty() ? "Give the variables narrower limits" : "Give " + String.join(", and ", parts);
    }

    private static String someOf(List<String> names) {
        if (names.size() <= MOST_NAMED) {
            return Words.list(names, "and");
        }
        return String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and "
                + Words.count(names.size() - MOST_NAMED + 1, "other variable");
    }
}

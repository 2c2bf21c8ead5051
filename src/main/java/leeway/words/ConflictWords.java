package leeway.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.result.Conflict;
import leeway.result.Results;

/** Says which rows and limits cannot hold together. */
public final class ConflictWords {
    private static final int MOST_NAMED = 5;

    private ConflictWords() {}

    static String sentence(Results results, Conflict conflict) {
        // A frozen variable's limits are not the ones that were typed.
        Set<String> fixed = results.model().variables().stream()
                .filter(variable -> variable.minimum() == variable.maximum())
                .map(Variable::name)
                .collect(Collectors.toSet());
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        conflict.limits().stream()
                .sorted(Comparator.comparing(Conflict.VariableLimit::side))
                .forEach(limit -> byKind.computeIfAbsent(
                                fixed.contains(limit.variable()) ? "fixed value" : limitName(limit.side()),
                                unused -> new ArrayList<>())
                        .add(limit.variable()));
        List<String> limits = new ArrayList<>();
        byKind.forEach((kind, names) ->
                limits.add("the " + kind + " of " + Words.list(RunWords.variables(results, names), "and", MOST_NAMED)));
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

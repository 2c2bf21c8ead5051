package leeway.words;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import leeway.model.Row;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;

/** Sums up the blocks of a model. */
public final class BlockWords {
    private static final double FULLY_MET = 1 - 1e-9;

    private static final int MOST_MEMBERS_NAMED = 3;

    private BlockWords() {}

    /** The memberships of a block that are below 100%, from the lowest. */
    private static List<Double> shortfalls(Outline.Table block, Plan plan) {
        return plan.rows().subList(block.first(), block.first() + block.size()).stream()
                .map(RowResult::countedMembership)
                .filter(membership -> membership != null && membership < FULLY_MET)
                .sorted()
                .toList();
    }

    /** As in "Supply: 3 of 40 are short, the worst met to 59%". */
    public static String summary(Results results, Outline.Table block, Plan plan) {
        List<Double> shortfalls = shortfalls(block, plan);
        if (shortfalls.isEmpty()) {
            boolean anySettled = plan.rows().subList(block.first(), block.first() + block.size()).stream()
                    .anyMatch(RowResult::settled);
            return block.name() + ": all " + (anySettled ? "that are not settled" : Words.exact(block.size()))
                    + " are fully met";
        }
        String missed = switch (results.model().rows().get(block.first()).relation()) {
            case AT_LEAST, MAXIMISE -> "short";
            case AT_MOST, MINIMISE -> "over";
            case EQUAL -> "off target";
        };
        return block.name() + ": " + Words.exact(shortfalls.size()) + " of " + Words.exact(block.size())
                + (shortfalls.size() == 1 ? " is " + missed + ", met to " : " are " + missed + ", the worst met to ")
                + Rounded.share(shortfalls.get(0));
    }

    /**
     * Names for a sentence, with the members of one block said together: "Hours (Week 4 and Week 5)".
     *
     * @param everyName those of all rows or of all variables, in the model's order
     */
    static List<String> grouped(List<String> names, List<Outline.Table> blocks, List<String> everyName) {
        Set<String> wanted = new HashSet<>(names);
        Map<String, String> phrases = new HashMap<>();
        for (Outline.Table block : blocks) {
            List<String> members = everyName.subList(block.first(), block.first() + block.size()).stream()
                    .filter(wanted::contains)
                    .toList();
            if (!members.isEmpty()) {
                String phrase = phrase(block, members);
                members.forEach(member -> phrases.put(member, phrase));
            }
        }
        return names.stream()
                .map(name -> phrases.getOrDefault(name, name))
                .distinct()
                .toList();
    }

    /** Names of rows, likewise. */
    static List<String> grouped(Results results, List<String> rows) {
        return grouped(
                rows,
                results.outline().rowBlocks(),
                results.model().rows().stream().map(Row::name).toList());
    }

    private static String phrase(Outline.Table block, List<String> members) {
        if (members.size() == block.size()) {
            return block.name();
        }
        List<String> lines = wholeLines(block, members);
        if (!lines.isEmpty() && lines.size() <= MOST_MEMBERS_NAMED) {
            return block.name() + " (" + Words.list(lines, "and") + ")";
        } else if (members.size() > MOST_MEMBERS_NAMED) {
            return block.name() + " (" + Words.exact(members.size()) + " of " + Words.exact(block.size()) + ")";
        }
        List<String> labels = members.stream()
                .map(member -> member.substring((block.name() + ": ").length()))
                .toList();
        return block.name() + " (" + Words.list(labels, "and") + ")";
    }

    /** The labels of a grid's rows, or else of its columns, if the members are just those. Otherwise none. */
    private static List<String> wholeLines(Outline.Table block, List<String> members) {
        Set<String> named = new HashSet<>(members);
        BiPredicate<String, String> isNamed =
                (row, column) -> named.contains(block.name() + ": " + row + ", " + column);
        List<String> rows = block.rowLabels().stream()
                .filter(row -> block.columnLabels().stream().allMatch(column -> isNamed.test(row, column)))
                .toList();
        if (rows.size() * block.columnLabels().size() == members.size()) {
            return rows;
        }
        List<String> columns = block.columnLabels().stream()
                .filter(column -> block.rowLabels().stream().allMatch(row -> isNamed.test(row, column)))
                .toList();
        return columns.size() * block.rowLabels().size() == members.size() ? columns : List.of();
    }

    /** The positions of the variables that are in no block with others. */
    public static List<Integer> singleVariables(Results results) {
        List<Outline.Table> blocks = results.outline().variableBlocks();
        if (blocks.isEmpty()) {
            return IntStream.range(0, results.model().variables().size())
                    .boxed()
                    .toList();
        }
        return blocks.stream()
                .filter(block -> block.size() == 1)
                .map(Outline.Table::first)
                .toList();
    }
}

package leeway.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;

/** Sums up the blocks of a model. */
public final class BlockWords {
    private static final double FULLY_MET = 1 - 1e-9;
    private static final int MOST_IN_A_SENTENCE = 4;

    private BlockWords() {}

    /** The memberships of a block that are below 100%, from the lowest. */
    public static List<Double> shortfalls(Outline.Table block, Plan plan) {
        return plan.rows().subList(block.first(), block.first() + block.size()).stream()
                .map(RowResult::membership)
                .filter(membership -> membership != null && membership < FULLY_MET)
                .sorted()
                .toList();
    }

    /** As in "Supply: 3 of 40 are short, the worst at 59%". */
    public static String summary(Outline.Table block, Plan plan) {
        List<Double> shortfalls = shortfalls(block, plan);
        if (shortfalls.isEmpty()) {
            return block.name() + ": all " + Words.exact(block.size()) + " are fully met";
        }
        return block.name() + ": " + Words.exact(shortfalls.size()) + " of " + Words.exact(block.size())
                + (shortfalls.size() == 1 ? " is short, at " : " are short, the worst at ")
                + Words.percent(shortfalls.get(0));
    }

    /** A sentence for each of the worst-met blocks of several cells. */
    static String sentences(Outline outline, Plan plan) {
        return outline.rowBlocks().stream()
                .filter(block -> block.size() > 1 && !shortfalls(block, plan).isEmpty())
                .sorted(Comparator.comparing(block -> shortfalls(block, plan).get(0)))
                .limit(MOST_IN_A_SENTENCE)
                .map(block -> " " + summary(block, plan) + ".")
                .collect(Collectors.joining());
    }

    /** The names, with several members of one block said as one: "4 of Load". */
    static List<String> grouped(Results results, List<String> rows) {
        Map<String, String> blockOf = new HashMap<>();
        results.outline()
                .rowBlocks()
                .forEach(block -> results.model()
                        .rows()
                        .subList(block.first(), block.first() + block.size())
                        .forEach(row -> blockOf.put(row.name(), block.name())));
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> blockOf.getOrDefault(row, row), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(block -> block.getValue().size() == 1
                        ? block.getValue().get(0)
                        : Words.exact(block.getValue().size()) + " of " + block.getKey())
                .toList();
    }

    /** The membership of each soft row, or of the worst member of each block, with the worst first. */
    public static List<Map.Entry<String, Double>> leastMet(Results results, Plan plan) {
        List<Outline.Table> blocks = !results.outline().rowBlocks().isEmpty()
                ? results.outline().rowBlocks()
                : IntStream.range(0, plan.rows().size())
                        .mapToObj(i -> new Outline.Table(plan.rows().get(i).name(), i, List.of(""), List.of("")))
                        .toList();
        List<Map.Entry<String, Double>> leastOfEach = new ArrayList<>();
        for (Outline.Table block : blocks) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = block.first(); i < block.first() + block.size(); i++) {
                Double membership = plan.rows().get(i).membership();
                if (membership != null && results.model().rows().get(i).isSoft()) {
                    least = Math.min(least, membership);
                }
            }
            if (Double.isFinite(least)) {
                leastOfEach.add(Map.entry(block.name(), least));
            }
        }
        leastOfEach.sort(Map.Entry.comparingByValue());
        return leastOfEach;
    }
}

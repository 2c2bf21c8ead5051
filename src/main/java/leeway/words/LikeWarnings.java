package leeway.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warnings that differ only in their cells, numbers and quoted texts.
 *
 * @param cells the cell that each starts by naming; none for a warning that stands alone
 */
public record LikeWarnings(String first, List<String> cells) {
    /** Fewer than this are each given in full. */
    private static final int FOLDED_FROM = 3;

    private static final int MOST_CELLS_NAMED = 5;
    private static final int CELLS_IN_A_LINE = 50;
    private static final Pattern CELL_FIRST = Pattern.compile("([^:!]{1,40}![A-Z]{1,3}\\d{1,7}): (.*)", Pattern.DOTALL);
    private static final Pattern PARTICULARS = Pattern.compile(
            "\"[^\"]*+\"|(?:'[^'!]++'!|[^\\s!]++!)?\\$?[A-Z]{0,3}\\$?-?\\d[\\w.,:$%+-]*+|TRUE|FALSE|#[A-Z/0]++[!?]?");

    /** In the order of their first members. */
    public static List<LikeWarnings> among(List<String> warnings) {
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        for (String warning : warnings) {
            Matcher parts = CELL_FIRST.matcher(warning);
            String kind = parts.matches() ? PARTICULARS.matcher(parts.group(2)).replaceAll("#") : warning;
            byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(warning);
        }
        List<LikeWarnings> groups = new ArrayList<>();
        for (List<String> alike : byKind.values()) {
            List<String> cells =
                    alike.stream().map(LikeWarnings::cellOf).distinct().toList();
            if (cells.size() < FOLDED_FROM) {
                alike.forEach(warning -> groups.add(new LikeWarnings(warning, List.of())));
            } else {
                groups.add(new LikeWarnings(alike.get(0), cells));
            }
        }
        return groups;
    }

    /** One sentence for each kind. */
    public static List<String> folded(List<String> warnings) {
        return among(warnings).stream().map(LikeWarnings::sentence).toList();
    }

    private static String cellOf(String warning) {
        Matcher parts = CELL_FIRST.matcher(warning);
        return parts.matches() ? parts.group(1) : warning;
    }

    private boolean namesEveryCell() {
        return cells.size() <= MOST_CELLS_NAMED;
    }

    /** Sentences that name all of the cells, if {@link #sentence} does not. Each is short enough for a row of a sheet. */
    public List<String> everyCell() {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < cells.size() && !namesEveryCell(); from += CELLS_IN_A_LINE) {
            List<String> some = cells.subList(from, Math.min(cells.size(), from + CELLS_IN_A_LINE));
            lines.add("These have a warning like that of " + cells.get(0) + ": " + String.join(", ", some) + ".");
        }
        return lines;
    }

    public String sentence() {
        if (cells.isEmpty()) {
            return first;
        }
        return first + " " + Words.count(cells.size(), "cell") + " have such a warning: "
                + Words.list(cells, "and", MOST_CELLS_NAMED) + ".";
    }
}

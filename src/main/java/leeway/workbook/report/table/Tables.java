package leeway.workbook.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import leeway.result.Results;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Style;
import leeway.words.ChanceWords;

/** The small parts of which the result sheets make their tables. */
public final class Tables {
    private Tables() {}

    /** The first objective's name, or the empty text. */
    public static String objective(Results results) {
        return results.model().firstObjective().stream()
                .mapToObj(i -> results.model().rows().get(i).name())
                .findFirst()
                .orElse("");
    }

    public static Entry status(Run run) {
        return Entry.text(run.status().toString()).right().as(run.plan() == null ? Look.ALERT : Look.BODY);
    }

    /** A row of a side-by-side table: a label, and an entry for each item. */
    public static <T> List<Entry> across(String label, List<T> items, Function<T, Entry> entry) {
        return Stream.concat(Stream.of(Entry.text(label)), items.stream().map(entry))
                .toList();
    }

    /** The headings of a table, with its corner first. More may be added. */
    public static List<String> headed(String corner, List<String> headings) {
        List<String> all = new ArrayList<>(List.of(corner));
        all.addAll(headings);
        return all;
    }

    /** Headings over a label and figures, and a last one over words. */
    public static List<Entry> headerEndingInWords(List<String> headings, String last) {
        List<Entry> entries = new ArrayList<>();
        headings.forEach(heading -> entries.add(
                Entry.text(heading).as(Look.HEADER).aligned(entries.isEmpty() ? Style.Align.LEFT : Style.Align.RIGHT)));
        entries.add(Entry.text(last).as(Look.HEADER));
        return entries;
    }

    /** A sentence to follow others, or the empty text. */
    public static String timeRanOut(boolean didRunOut) {
        return didRunOut ? " The search was cut short, so more time may give more." : "";
    }

    /** A share of trials. */
    public static Entry chance(double share) {
        return Entry.rounded(ChanceWords.share(share));
    }
}

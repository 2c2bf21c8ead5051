package leeway.workbook.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.graph.StartingValues;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.result.Run;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.Words;

/** After replanning, the old and the new value of each variable that changed. */
final class ChangesPage {
    private ChangesPage() {}

    /** Returns the line for the first page. {@code asTyped} have the old values, and the run must have a plan. */
    static String fill(Page page, List<Variable> asTyped, Run run) {
        List<Double> values = Objects.requireNonNull(run.plan()).values();
        double[] old = StartingValues.of(asTyped);
        List<Integer> changed = IntStream.range(0, values.size())
                .filter(j -> Residual.differ(old[j], values.get(j)))
                .boxed()
                .toList();
        if (changed.isEmpty()) {
            String none = "The plan is the one that your cells held.";
            page.paragraph(none, Look.TEXT);
            return none;
        }
        page.paragraph(
                "The old values are what your cells held. The new ones are those of " + RunWords.label(run) + ".",
                Look.TEXT);
        page.header(1, List.of("Variable", "Old", "New", "Change"));
        page.freeze(1);
        for (int j : changed) {
            page.add(
                    Entry.text(asTyped.get(j).name()),
                    Entry.rounded(Rounded.of(old[j])),
                    Entry.rounded(Rounded.of(values.get(j))),
                    Entry.rounded(Rounded.of(values.get(j) - old[j])).signed());
        }
        return "The plan changes " + Words.exact(changed.size()) + " of " + Words.count(values.size(), "value")
                + ". The sheet " + Words.quoted(page.name()) + " has the old and the new.";
    }
}

package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.numeric.Residual;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.WhyNot;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.LimitWords;
import leeway.words.QuestionWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.Tables;
import org.jspecify.annotations.Nullable;

/** A line for each yes-or-no decision: what the other choice would cost, or what forbids it. */
final class WhyNotPage {
    private static final double WIDTH_OF_WORDS = 80;

    private WhyNotPage() {}

    /** Returns the line for the first page. The run must have a plan. */
    static String fill(Page page, Results results, Run run) {
        List<WhyNot> answers = run.followUp().whyNot();
        if (answers.isEmpty()) {
            String none = "Why not is asked of binary variables, and this model has none.";
            page.paragraph(none, Look.TEXT);
            return none;
        }
        boolean anyOpen = answers.stream()
                .anyMatch(answer -> answer.status() == Status.FEASIBLE || answer.status() == Status.NOT_FOUND);
        page.paragraph(
                "Each line is the best plan in which one decision of " + RunWords.label(run) + " goes the other way."
                        + Tables.timeRanOut(run.followUp().cutShort() && anyOpen),
                Look.TEXT);
        boolean hasZ = run.z() != null;
        List<String> headings = new ArrayList<>(List.of("Decision", "In the plan"));
        if (hasZ) {
            headings.addAll(List.of("Z (" + Tables.objective(results) + ")", "Change in Z"));
        }
        headings.addAll(List.of("Satisfaction", "Status"));
        page.width(headings.size(), WIDTH_OF_WORDS);
        int header = page.add(Tables.headerEndingInWords(headings, "The other way"));
        page.freeze(1);
        QuestionWords words = new QuestionWords(results, run);
        for (WhyNot answer : answers) {
            List<Entry> line = new ArrayList<>(List.of(
                    Entry.text(answer.variable()),
                    Entry.text(words.isTaken(answer) ? "yes" : "no").right()));
            if (hasZ) {
                line.addAll(objective(results, Objects.requireNonNull(run.z()), answer.z()));
            }
            line.add(Entry.rounded(answer.satisfaction() == null ? null : Rounded.share(answer.satisfaction())));
            line.add(Entry.text(answer.status().toString()).right());
            line.add(Entry.text(words.whyNot(answer)));
            page.add(line);
        }
        page.filter(new Block(header, 0, page.nextRow() - 1, headings.size()));
        return "The sheet " + Words.quoted(page.name()) + " tries " + Words.count(answers.size(), "decision")
                + " the other way.";
    }

    private static List<Entry> objective(Results results, double own, @Nullable Double z) {
        if (z == null) {
            return List.of(Entry.blank(), Entry.blank());
        }
        double change = Residual.differ(own, z) ? z - own : 0;
        return List.of(
                Entry.rounded(LimitWords.z(results, z)),
                Entry.rounded(LimitWords.z(results, change)).signed());
    }
}

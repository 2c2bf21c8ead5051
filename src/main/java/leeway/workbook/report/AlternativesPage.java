package leeway.workbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.result.FollowUp;
import leeway.result.OtherPlan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.Status;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.QuestionWords;
import leeway.words.RunWords;
import leeway.words.Words;
import leeway.workbook.report.table.NamedPlan;
import leeway.workbook.report.table.OtherPlansTable;
import leeway.workbook.report.table.Tables;

/** The next best plans, each with what it changes. */
final class AlternativesPage {

    private AlternativesPage() {}

    /** Returns the line for the first page. The run must have a plan. */
    static String fill(Page page, Results results, Run run) {
        FollowUp followUp = run.followUp();
        List<OtherPlan> alternatives = followUp.alternatives();
        if (alternatives.isEmpty()) {
            String none = followUp.noMoreAlternatives()
                    ? "There is no other plan" + within(results, run) + "."
                    : "No other plan was found." + Tables.timeRanOut(followUp.cutShort());
            page.paragraph(none, Look.TEXT);
            return none;
        }
        page.paragraph(meaning(results) + " " + ending(results, run), Look.TEXT);
        QuestionWords words = new QuestionWords(results, run);
        List<NamedPlan> plans = new ArrayList<>(List.of(NamedPlan.of(run)));
        plans.addAll(NamedPlan.numbered("Alternative", alternatives));
        // With nothing to be best at, each plan is read for itself.
        boolean isAList = results.model().firstObjective().isEmpty()
                && results.model().variables().stream().allMatch(Variable::isBinary);
        OtherPlansTable table = new OtherPlansTable(results, true);
        List<String> headings = table.headings();
        List<Entry> header = Tables.headerEndingInWords(headings, isAList ? "Takes" : "Against " + RunWords.label(run));
        page.paragraph(header.toArray(Entry[]::new));
        for (int k = 0; k < plans.size(); k++) {
            String text = "";
            if (isAList) {
                text = words.taken(Objects.requireNonNull(plans.get(k).plan()));
            } else if (k > 0) {
                text = words.alternative(alternatives.get(k - 1));
            }
            List<Entry> line = table.line(plans.get(k));
            line.add(Entry.text(text));
            page.paragraph(line.toArray(Entry[]::new));
        }
        table.addDifferences(page, plans);
        OtherPlan next = alternatives.get(0);
        String opening = next.status() == Status.OPTIMAL ? "The next best plan " : "The best other plan found ";
        return opening + words.cost(next.plan()) + ". The sheet " + Words.quoted(page.name()) + " has "
                + Words.count(alternatives.size(), "alternative")
                + (followUp.noMoreAlternatives() ? ", and there are no more" + within(results, run) + "." : ".");
    }

    private static String meaning(Results results) {
        if (results.model().hasWholeNumbers()) {
            return "Each plan differs from all above it in a whole number. The status optimal means that it is proven to be the next best.";
        }
        return "Each plan is nearly as good, within 1% of Z or one point of satisfaction, and as unlike the others as Leeway could find.";
    }

    private static String ending(Results results, Run run) {
        FollowUp followUp = run.followUp();
        if (followUp.noMoreAlternatives()) {
            return "It is proven that there are no more" + within(results, run) + ".";
        }
        boolean isProven = followUp.alternatives().stream().allMatch(other -> other.status() == Status.OPTIMAL);
        boolean isShort = followUp.alternatives().size() < results.settings().alternatives();
        return ((isShort ? "No more were found." : "")
                        + Tables.timeRanOut(followUp.cutShort() && (isShort || !isProven)))
                .strip();
    }

    /** A derived goal rules plans out too, though the analyst typed no such limit. */
    private static String within(Results results, Run run) {
        boolean anyCounts = IntStream.range(0, results.model().rows().size())
                .anyMatch(i -> results.derivedGoals()
                                .contains(results.model().rows().get(i).name())
                        && results.model().rows().get(i).isSoft()
                        && Objects.requireNonNull(run.plan()).rows().get(i).membership() != null);
        return anyCounts ? " within the goals that Leeway derived" : "";
    }
}

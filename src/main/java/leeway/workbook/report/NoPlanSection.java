package leeway.workbook.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import leeway.result.Advice;
import leeway.result.Change;
import leeway.result.Conflict;
import leeway.result.Run;
import leeway.result.TypedNumber;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.words.ConflictWords;
import leeway.words.Rounded;
import leeway.words.RunWords;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** What stands in the way of a run that has no plan, and what would mend it. */
final class NoPlanSection {
    /** A longer list is too much for the Results sheet. */
    private static final int MOST_LINES = 12;

    private NoPlanSection() {}

    /** Only {@code featured} advice is on the Results sheet itself. */
    static void add(LinkedPages sheets, Run run, boolean featured) {
        String label = RunWords.label(run);
        if (run.advice() instanceof Advice.Mend mend) {
            Conflict conflict = mend.conflict();
            if (conflict != null) {
                place(
                        sheets,
                        featured,
                        label + ": what cannot hold together",
                        ConflictWords.members(conflict).size(),
                        page -> conflict(page, conflict));
            }
            place(
                    sheets,
                    featured,
                    label + ": the least change found that gives a plan",
                    mend.changes().size(),
                    page -> changes(page, mend.changes()));
        } else if (run.advice() instanceof Advice.Limit limit) {
            place(
                    sheets,
                    featured,
                    label + ": the variables that run away",
                    limit.runaway().size(),
                    page -> limit.runaway().forEach(variable -> page.paragraph(variable, Look.TEXT)));
        }
    }

    private static void place(LinkedPages sheets, boolean featured, String title, int lines, Consumer<Page> list) {
        if (lines == 0) {
            return;
        }
        Consumer<Page> section = page -> {
            page.section(title);
            list.accept(page);
        };
        if (!featured) {
            section.accept(sheets.sensitivity());
        } else if (lines <= MOST_LINES) {
            section.accept(sheets.results());
        } else {
            sheets.results().section(title);
            sheets.continueElsewhere("All " + Words.exact(lines) + " are", section);
        }
    }

    private static void conflict(Page page, Conflict conflict) {
        page.paragraph(
                conflict.smallest()
                        ? "Drop any one of these, and the rest of them can hold."
                        : "A shorter list may exist. Leeway could not rule that out.",
                Look.NOTE);
        ConflictWords.members(conflict).forEach(member -> page.paragraph(member, Look.TEXT));
    }

    private static void changes(Page page, List<Change> changes) {
        page.paragraph(
                "Type every new Bound, with all of its digits. Or type each new Deviation that is given, and the new Bound of the other rows. In a cell such as 100 ± 20, 90..110 or 5; 20, change only the number that is in the way.",
                Look.NOTE);
        page.header(1, List.of("Row", "Bound now", "New Bound", "Or new Deviation"));
        for (Change change : changes) {
            page.add(
                    Entry.text(change.row()),
                    change.typedBound().percent() ? Entry.number(change.bound(), "0.0%") : Entry.number(change.bound()),
                    toType(change.typedBound()),
                    toType(change.typedDeviation()));
        }
    }

    /** Every digit shows, because a number that is rounded the wrong way gives no plan. */
    private static Entry toType(@Nullable TypedNumber number) {
        if (number == null) {
            return Entry.blank();
        }
        int scale = BigDecimal.valueOf(number.value()).stripTrailingZeros().scale();
        int decimals = Math.min(Rounded.MOST_IN_A_FORMAT, number.percent() ? scale - 2 : scale);
        String format = decimals > 0 ? "#,##0." + "0".repeat(decimals) : "#,##0";
        return Entry.number(number.value(), number.percent() ? format + "%" : format);
    }
}

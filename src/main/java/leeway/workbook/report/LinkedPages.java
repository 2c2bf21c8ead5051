package leeway.workbook.report;

import java.util.function.Consumer;
import leeway.sheet.page.Page;
import leeway.words.Words;

/** The Results sheet, and those that it leads to. {@code large} takes what it has no room for. */
record LinkedPages(Page results, Page memberships, Page sensitivity, Page tradeOff, Page figures, Page large) {
    /** Adds a section to {@code large}, and a link to it whose sentence starts with {@code opening}. */
    void continueElsewhere(String opening, Consumer<Page> section) {
        // A section starts with a blank row.
        int heading = large.nextRow() + 1;
        section.accept(large);
        results.linkTo(
                large,
                heading,
                opening + " on the sheet " + Words.quoted(large.name()) + ", from row " + (heading + 1) + ".");
    }
}

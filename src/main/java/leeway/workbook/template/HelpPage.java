package leeway.workbook.template;

import java.util.Arrays;
import java.util.List;
import leeway.model.Relation;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.workbook.layout.Heading;

/** The template's help sheet. Its example has no Name heading, so that it is never taken for a model. */
final class HelpPage {
    private HelpPage() {}

    static Page page() {
        Page page = new Page("Help");
        page.paragraph("How to use this workbook", Look.TITLE);
        text(
                page,
                "1. On the Model sheet, name each thing that you have to decide in a yellow heading.",
                "2. Give each goal and each limit a row. Under each heading, enter what one of that thing adds to the row.",
                "3. As the Bound, enter the value that you would be fully happy with. As the Deviation, enter how far it may be missed.",
                "4. Check that Reads as says what you mean, and save the workbook.",
                "5. Double-click leeway.jar and open the workbook there. A solved copy appears beside it, and again whenever you save.",
                "If your Model sheet has a Cells column, skip steps 1, 2 and 4: each of its lines points at your own tables instead.");
        page.section("A worked example, with made-up numbers");
        text(
                page,
                "A workshop earns 30 on a chair and 50 on a table. It hopes for a profit of 2,400, and 2,000 would be too little. "
                        + "A chair takes 2 hours and a table 4. It has 160 hours, or 180 with overtime. It cannot sell more than 40 chairs.");
        page.header(1, List.of("", "Chairs", "Tables", Heading.RELATION, "Bound", "Deviation"));
        example(page, "Profit", 30, 50, Relation.MAXIMISE, 2400, 400);
        example(page, "Hours", 2, 4, Relation.AT_MOST, 160, 20);
        example(page, "Chairs sold", 1, 0, Relation.AT_MOST, 40, 0);
        text(
                page,
                "The best compromise is 40 chairs and 21.5 tables, for a profit of 2,277 in 166 hours. Profit and Hours are then both met to 69%: "
                        + "each has used 31% of its Deviation. For whole tables, set their Type to integer.");
        page.section("Words in the results");
        term(
                page,
                "Membership",
                "How well one row is met: 100% at its Bound, and 0% when all of its Deviation is used.");
        term(page, "Satisfaction", "How well the plan does as a whole. Usually the lowest membership.");
        term(page, "Z", "The value of your first goal.");
        term(page, "Max-min", "The run that finds the best compromise.");
        term(page, "Threshold", "A run that finds the best Z while every other row is met to at least that level.");
        page.section("Numbers that you are not sure of");
        text(
                page,
                "Under a yellow heading you may type 10 ± 2 (or 10 +- 2), 10 ± 20%, or the lowest, likeliest and highest values as (8; 10; 13).");
        page.width(0, 16);
        return page;
    }

    private static void text(Page page, String... paragraphs) {
        Arrays.stream(paragraphs).forEach(paragraph -> page.paragraph(paragraph, Look.TEXT));
    }

    private static void term(Page page, String word, String meaning) {
        page.paragraph(Entry.text(word).as(Look.STRONG), Entry.text(meaning));
    }

    private static void example(
            Page page, String name, double chairs, double tables, Relation relation, double bound, double deviation) {
        page.add(
                Entry.text(name),
                Entry.number(chairs),
                Entry.number(tables == 0 ? null : tables),
                Entry.text(relation.toString()).right(),
                Entry.number(bound),
                Entry.number(deviation == 0 ? null : deviation));
    }
}

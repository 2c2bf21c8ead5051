package leeway.workbook.template;

import java.util.Arrays;
import java.util.List;
import leeway.model.Relation;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.Role;

/** The help sheet of each template. Its example has no Name heading, so that it is never taken for a model. */
public final class HelpPage {
    public static final String USUAL_NAME = "Help";

    private static final String SOLVE =
            "Open the workbook in Leeway's window. A solved copy appears beside it, and again whenever you save.";

    private HelpPage() {}

    /** For a model in the analyst's own tables. */
    public static Page ofBlocks(String sheet) {
        Page page = start(sheet);
        text(
                page,
                "1. Lay your tables out as you like: cells for what you have to decide, and formulas that work out each total from them.",
                "2. On the Model sheet, give those cells a line with the Relation decide. Under Cells, type where they are, with their sheet: Plan!B4:D5.",
                "3. Give each goal a line with min or max, and each limit a line with <=, >= or =. Under Cells, point at the formulas.",
                "4. As the Bound, enter the value that you would be fully happy with, or point at cells that hold it. As the Deviation, enter how far it may be missed.",
                "5. Check that Reads as says what you mean, and save the workbook.",
                "6. " + SOLVE + " In that copy, the plan is in your own cells.");
        page.section("An example: pallets from two plants to three towns");
        page.header(5, List.of("", Heading.RELATION, "Cells", "Bound", "Deviation"));
        line(page, "Ship", Role.DECIDE.toString(), "Plan!B4:D5", "", "");
        line(page, "Freight", "min", "Plan!B13", "", "");
        line(page, "Supply", "<=", "Plan!E4:E5", "Plan!F4:F5", "10%");
        line(page, "Demand", ">=", "Plan!B6:D6", "Plan!B7:D7", "20");
        text(
                page,
                "Each plant may send up to a tenth more than it has in stock, and each town may get up to 20 pallets fewer than it ordered. Freight has no Bound, so Leeway works out a fair goal for it.",
                "One line stands for every cell of its range. Its other columns take one value for all of them, or a range of the same shape. Against a grid, a column gives a value for each row, and a row gives one for each column.",
                "A line with the Relation show puts your own cells, numbers or text, beside each plan. One with keep freezes cells as they are now or, with a Deviation, stays near that.");
        return withWords(
                page,
                "As a Bound, you may type 100 ± 5 (or 100 +- 5), 100 ± 5%, or the lowest, likeliest and highest values as (90; 100; 104).");
    }

    /** For a model with a column for each variable. */
    public static Page ofColumns() {
        Page page = start(USUAL_NAME);
        text(
                page,
                "1. On the Model sheet, name each thing that you have to decide in a yellow heading.",
                "2. Give each goal and each limit a row. Under each heading, enter what one of that thing adds to the row.",
                "3. As the Bound, enter the value that you would be fully happy with. As the Deviation, enter how far it may be missed.",
                "4. Check that Reads as says what you mean, and save the workbook.",
                "5. " + SOLVE);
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
        return withWords(
                page,
                "Under a yellow heading you may type 10 ± 2 (or 10 +- 2), 10 ± 20%, or the lowest, likeliest and highest values as (8; 10; 13).");
    }

    private static Page start(String sheet) {
        Page page = new Page(sheet);
        page.paragraph("How to use this workbook", Look.TITLE);
        return page;
    }

    private static void line(Page page, String... texts) {
        page.add(Arrays.stream(texts).map(Entry::text).toList());
    }

    private static Page withWords(Page page, String aboutUncertainNumbers) {
        page.section("Words in the results");
        term(
                page,
                "Membership",
                "How well one row is met: 100% at its Bound, and 0% when all of its Deviation is used.");
        term(page, "Satisfaction", "How well the plan does as a whole. Usually the lowest membership.");
        term(page, "Z", "The value of your first goal.");
        term(page, "Max-min", "The run that finds the best compromise.");
        term(page, "Threshold", "A run that finds the best Z while every other row is met to at least that level.");
        page.section("Questions that follow a plan");
        text(
                page,
                "On the Settings sheet, Alternatives lists the next best plans, and Why not tries each yes-or-no decision the other way. The window asks both under Questions.");
        page.section("Numbers that you are not sure of");
        text(page, aboutUncertainNumbers);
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

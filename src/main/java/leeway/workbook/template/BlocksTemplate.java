package leeway.workbook.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.model.Settings;
import leeway.sheet.Book;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.ModelSheet;
import leeway.workbook.layout.Role;
import leeway.workbook.read.ScenarioReader;
import leeway.workbook.read.Setting;
import leeway.workbook.read.WritePlan;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.WorkbookWriter;

/** The template for a model in the analyst's own tables, with a small one to start from. */
public final class BlocksTemplate {
    private static final String TITLE = ModelSheet.UNTITLED + ", in blocks";

    private BlocksTemplate() {}

    public static byte[] workbook() {
        return Template.workbook(List.of(
                BlocksPage.fill(
                        ModelSheet.USUAL_NAME,
                        TITLE,
                        List.of(
                                line("Ship", Role.DECIDE.toString(), "Plan!B4:D5", "", Entry.blank()),
                                line("Freight", "min", "Plan!B13", "", Entry.blank()),
                                line("Supply", "<=", "Plan!E4:E5", "Plan!F4:F5", Entry.number(0.1, "0%")),
                                line("Demand", ">=", "Plan!B6:D6", "Plan!B7:D7", Entry.number(20.0))),
                        FileFormat.XLSX),
                plan(),
                Template.settings(Setting.SHEET, Settings.DEFAULTS, WritePlan.YES),
                Template.scenarios(List.of()),
                HelpPage.ofBlocks(HelpPage.USUAL_NAME)));
    }

    /** The analyst's own workbook, with an empty sheet of blocks under this name, and its settings, scenarios and help. */
    public static byte[] addedTo(WorkbookFile file, Book book, String sheet) {
        List<Page> pages = new ArrayList<>(List.of(BlocksPage.fill(sheet, TITLE, List.of(), file.format())));
        Template.settingsFor(book).ifPresent(pages::add);
        if (book.findSheet(ScenarioReader.SHEET).isEmpty()) {
            pages.add(Template.scenarios(List.of()));
        }
        pages.add(HelpPage.ofBlocks(OwnSheets.freeName(book, HelpPage.USUAL_NAME)));
        return CalculatedPages.into(file, pages, WorkbookWriter.preview(file, pages));
    }

    private static BlocksPage.Line line(String name, String relation, String cells, String bound, Entry deviation) {
        return new BlocksPage.Line(
                name,
                relation,
                Map.of(
                        Heading.CELLS,
                        Entry.text(cells),
                        Heading.BOUND,
                        Entry.text(bound),
                        Heading.DEVIATION,
                        deviation));
    }

    private static Page plan() {
        Page page = new Page("Plan");
        page.paragraph("Pallets from two plants to three towns", Look.TITLE);
        page.paragraph(
                "An example with made-up numbers. Put your own tables in its place, and point the Model sheet at them.",
                Look.TEXT);
        page.header(1, List.of("Ship", "Ash", "Elm", "Oak", "Sent", "In stock"));
        Entry open = Entry.blank().as(Look.INPUT);
        page.add(Entry.text("North"), open, open, open, Entry.formula("SUM(B4:D4)"), Entry.number(210.0));
        page.add(Entry.text("South"), open, open, open, Entry.formula("SUM(B5:D5)"), Entry.number(220.0));
        page.add(
                Entry.text("Received"),
                Entry.formula("SUM(B4:B5)"),
                Entry.formula("SUM(C4:C5)"),
                Entry.formula("SUM(D4:D5)"));
        numbers(page, "Ordered", 150, 160, 140);
        page.add();
        page.header(1, List.of("Price of a pallet", "Ash", "Elm", "Oak"));
        numbers(page, "North", 12, 17, 26);
        numbers(page, "South", 24, 15, 11);
        page.add();
        page.add(
                Entry.text("Freight").as(Look.STRONG),
                Entry.formula("SUMPRODUCT(B4:D5,B10:D11)").as(Look.STRONG));
        return page;
    }

    private static void numbers(Page page, String label, double... numbers) {
        page.add(Stream.concat(
                        Stream.of(Entry.text(label)), Arrays.stream(numbers).mapToObj(Entry::number))
                .toList());
    }
}

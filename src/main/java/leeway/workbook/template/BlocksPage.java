package leeway.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.Role;
import leeway.xlsx.file.FileFormat;

/** A model sheet whose lines point at the analyst's own tables. */
public final class BlocksPage {
    /** A block. Columns that are left out are blank. */
    public record Line(String name, String relation, Map<Heading, Entry> columns) {}

    private static final int SPARE_LINES = 5;
    private static final int LEAST_LINES = 10;
    private static final List<Heading> HEADINGS = Heading.OF_BLOCKS;

    private BlocksPage() {}

    public static Page fill(String sheet, String title, List<Line> lines, FileFormat format) {
        Page page = new Page(sheet);
        page.paragraph(title, Look.TITLE);
        page.paragraph(
                "Each line points at cells of your own tables. Type a Deviation beside any that may give a little. Select a heading for a hint.",
                Look.TEXT);
        int header = page.header(
                HEADINGS.size() + 2,
                Stream.concat(
                                Stream.of(Heading.NAME, Heading.RELATION),
                                HEADINGS.stream().map(Heading::toString))
                        .toList());
        page.freeze(1);
        page.hint(
                Block.inRow(header, 0, 0),
                "Name the block, such as Supply. Its cells add the labels of your table: Supply: North.",
                List.of());
        page.hint(
                Block.inRow(header, 1, 1),
                "decide makes each cell a variable. For a goal: min or max. For a limit: <= (at most), >= (at least) or =. show reports the cells. keep holds them at, or near, what they are now. uncertain marks inputs that may vary.",
                List.of());
        HEADINGS.forEach(heading ->
                page.hint(Block.inRow(header, column(heading), column(heading)), ModelPage.hint(heading), List.of()));
        lines.forEach(line -> page.add(entriesOf(line, page.nextRow(), format)));
        for (int spare = 0; spare < Math.max(SPARE_LINES, LEAST_LINES - lines.size()); spare++) {
            page.add(entriesOf(new Line("", "", Map.of()), page.nextRow(), format));
        }
        int last = page.nextRow() - 1;
        page.hint(Block.inColumn(1, header + 1, last), "", Role.withRelations(Role.values()));
        page.width(column(Heading.READS_AS), 60);
        page.width(column(Heading.NOTES), 40);
        return page;
    }

    private static int column(Heading heading) {
        return 2 + HEADINGS.indexOf(heading);
    }

    private static List<Entry> entriesOf(Line line, int row, FileFormat format) {
        List<Entry> entries = new ArrayList<>();
        entries.add(Entry.text(line.name()));
        // In a Text cell, Excel does not take a typed = for the start of a formula.
        entries.add(Entry.text(line.relation()).formatted("@"));
        HEADINGS.forEach(heading -> entries.add(line.columns().getOrDefault(heading, Entry.blank())));
        entries.replaceAll(entry -> entry.as(Look.INPUT).aligned(Style.Align.LEFT));
        entries.set(
                column(Heading.READS_AS),
                Entry.formula(ReadsAs.ofBlock(row, 1, BlocksPage::column, format))
                        .as(Look.QUIET)
                        .aligned(Style.Align.LEFT));
        return entries;
    }
}

package leeway.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.model.Settings;
import leeway.sheet.Book;
import leeway.sheet.OwnSheets;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.workbook.layout.ModelSheet;
import leeway.workbook.read.ScenarioReader;
import leeway.workbook.read.Setting;
import leeway.workbook.read.SettingsReader;
import leeway.workbook.read.WritePlan;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.WorkbookWriter;

/** The workbook that an analyst starts from. */
public final class Template {
    private static final int SCENARIO_COLUMNS = 4;
    private static final int SCENARIO_ROWS = 8;

    private Template() {}

    public static byte[] blank() {
        return workbook(List.of(
                new ModelPage(ModelSheet.USUAL_NAME, new Draft(ModelSheet.UNTITLED, List.of(), List.of(), Map.of()))
                        .fill(),
                settings(Setting.SHEET, Settings.DEFAULTS, WritePlan.NO),
                scenarios(List.of()),
                HelpPage.ofColumns()));
    }

    public static byte[] workbook(List<Page> pages) {
        WorkbookFile empty = WorkbookWriter.empty();
        return CalculatedPages.into(empty, pages, WorkbookWriter.preview(empty, pages));
    }

    /** For a model that is added to the analyst's own tables, where the plan belongs. Empty if the workbook has one. */
    public static Optional<Page> settingsFor(Book book) {
        if (SettingsReader.header(book).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(settings(OwnSheets.freeName(book, Setting.SHEET), Settings.DEFAULTS, WritePlan.YES));
    }

    public static Page settings(String sheet, Settings settings, WritePlan writePlan) {
        Page page = new Page(sheet);
        page.paragraph("Settings", Look.TITLE);
        page.paragraph("These suit most models as they are. A blank value takes the usual one.", Look.TEXT);
        page.header(3, List.of(Setting.NAME_HEADING, Setting.VALUE_HEADING, "What it does"));
        page.freeze(0);
        page.width(0, 16);
        page.width(1, 16);
        page.width(2, 85);
        for (Setting setting : Setting.values()) {
            setting(page, setting.toString(), setting.entryIn(settings), explanation(setting), setting.choices());
        }
        setting(
                page,
                WritePlan.LABEL,
                Entry.text(writePlan.toString()),
                "yes puts the first plan into the variables' own cells of the solved copy, so that your formulas and charts show it. Type max-min, a threshold or confidence to choose the run.",
                WritePlan.WORDS);
        return page;
    }

    private static void setting(Page page, String label, Entry value, String explanation, List<?> choices) {
        page.paragraph(
                Entry.text(label).as(Look.STRONG),
                value.as(Look.INPUT).aligned(Style.Align.LEFT),
                Entry.text(explanation));
        if (!choices.isEmpty()) {
            page.hint(Block.inRow(page.nextRow() - 1, 1, 1), "", choices);
        }
    }

    private static String explanation(Setting setting) {
        return switch (setting) {
            case METHOD ->
                "max-min finds the best compromise among all rows. threshold finds the best value of your first goal, while every other row is met to at least a threshold. both does the two.";
            case THRESHOLDS ->
                "How well each row must be met in a threshold run, from 0 (use every Deviation in full) to 1 (use none). For several runs, type a list: 0.4; 0.6";
            case AGGREGATION ->
                "How a max-min run weighs the rows. min looks after the worst-met row. product, hamacher, lukasiewicz and mean let a gain on one row make up for a loss on another. torabi-hassini blends min and mean.";
            case GAMMA ->
                "For torabi-hassini alone: how much the worst-met row counts, from 0 to 1. The rest goes to the mean.";
            case COEFFICIENTS ->
                "How uncertain numbers such as 10 ± 2 are read. optimistic lets them turn out in your favour. cautious plans for them to turn out against you. expected weighs both ways.";
            case ENGINE ->
                "auto searches by annealing and, where it can, proves the answer. anneal only searches. exact only proves.";
            case SCHEDULE ->
                "adaptive tunes the search by itself. paper repeats the method as Ribeiro and Moura Pires published it in 1999.";
            case SEED -> "Any whole number. The same seed gives the same answer.";
            case TIME_LIMIT -> "Seconds for each run. When they are up, you get the best plan so far.";
            case FINISH_WITHIN ->
                "Seconds for the whole workbook, from reading to saving, with its scenarios. If you have a minute, type 60.";
            case ALTERNATIVES ->
                "How many of the next best plans to list, up to 1,000. With no goal, this lists every combination that fits.";
            case WHY_NOT ->
                "yes tries each binary decision the other way, and says what that would cost or what forbids it.";
            case FRONT -> "With two objectives, how many plans to chart that trade one for the other. 0 is for none.";
            case CONFIDENCE ->
                "With uncertain numbers, 90% adds a run for the best plan that holds in 90 of 100 trials.";
        };
    }

    /** {@code table} is the headings after the first, and then each scenario's name and values. */
    public static Page scenarios(List<List<Entry>> table) {
        Page page = new Page(ScenarioReader.SHEET);
        page.paragraph("What if?", Look.TITLE);
        page.paragraph(
                "Optional. In each yellow heading, type what changes: a row and a column of the model (Customers / Bound), a cell (Data!B3) or a defined name. "
                        + "Then give each what-if a row. A blank keeps the model's value. To sweep through values, type 1350..1450 by 50.",
                Look.TEXT);
        for (int row = 0; row <= Math.max(SCENARIO_ROWS, table.size()); row++) {
            List<Entry> entries = new ArrayList<>(row == 0 ? List.of(Entry.text(ScenarioReader.HEADING)) : List.of());
            entries.addAll(row < table.size() ? table.get(row) : List.of());
            while (entries.size() <= SCENARIO_COLUMNS) {
                entries.add(Entry.blank());
            }
            boolean heading = row == 0;
            page.add(IntStream.range(0, entries.size())
                    .mapToObj(k -> entries.get(k)
                            .as(heading ? headingLook(k) : Look.INPUT)
                            .aligned(k == 0 ? Style.Align.LEFT : Style.Align.RIGHT))
                    .toList());
            if (heading) {
                page.freeze(1);
            }
        }
        IntStream.rangeClosed(0, SCENARIO_COLUMNS).forEach(column -> page.width(column, 24));
        return page;
    }

    private static Look headingLook(int column) {
        return column == 0 ? Look.HEADER : Look.INPUT_HEADER;
    }
}

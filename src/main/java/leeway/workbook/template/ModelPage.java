package leeway.workbook.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import leeway.model.Relation;
import leeway.model.Shape;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Look;
import leeway.sheet.page.Page;
import leeway.sheet.page.Style;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.VariableRow;
import leeway.workbook.layout.VariableType;

/** A model sheet: what everyone needs on the left and at the top, and the options further out. */
public final class ModelPage {
    private static final int LEAST_COLUMNS = 5;
    private static final int LEAST_ROWS = 10;
    /** More variables than this with no coefficients are folded away, so that the Bounds are in view. */
    private static final int MOST_IN_VIEW = 8;

    private static final List<Heading> HEADINGS = Heading.OF_MATRIX;

    private final Page page;
    private final Draft draft;
    private final int relation;

    public ModelPage(String name, Draft draft) {
        page = new Page(name);
        this.draft = draft;
        relation = 1 + Math.max(LEAST_COLUMNS, draft.variables().size() + 1);
    }

    public Page fill() {
        boolean folded = draft.variables().size() > MOST_IN_VIEW
                && draft.lines().stream().allMatch(line -> line.coefficients().isEmpty());
        page.paragraph(draft.title(), Look.TITLE);
        page.paragraph(
                folded
                        ? "Type a Deviation beside any row that may give a little. The variables' columns are folded away: click the + above the sheet to see them."
                        : "Name each thing to decide in a yellow heading, then give each goal and limit a row. Select a heading for a hint.",
                Look.TEXT);
        header();
        int first = page.nextRow();
        draft.lines()
                .forEach(line -> line(
                        Entry.text(line.name()),
                        line.coefficients(),
                        Entry.text(Objects.toString(line.relation(), "")),
                        line.columns()));
        for (int spare = Math.max(2, LEAST_ROWS - draft.lines().size()); spare > 0; spare--) {
            line(Entry.blank(), List.of(), Entry.blank(), Map.of());
        }
        page.hint(Block.inColumn(relation, first, page.nextRow() - 1), "", List.of(Relation.values()));
        page.hint(Block.inColumn(column(Heading.SHAPE), first, page.nextRow() - 1), "", List.of(Shape.values()));
        page.section("Optional: about the things to decide");
        Arrays.stream(VariableRow.values()).forEach(this::variableRow);
        page.width(
                0,
                Math.min(
                        46,
                        draft.lines().stream()
                                .mapToInt(line -> line.name().length() + 2)
                                .reduce(22, Math::max)));
        page.width(column(Heading.READS_AS), 64);
        page.width(column(Heading.NOTES), 30);
        if (folded) {
            page.fold(1, relation - 1);
        }
        return page;
    }

    private int column(Heading heading) {
        return relation + 1 + HEADINGS.indexOf(heading);
    }

    private void header() {
        List<Entry> entries = new ArrayList<>(List.of(Entry.text(Heading.NAME).as(Look.HEADER)));
        entries.addAll(variableCells(draft.variables().stream().map(Entry::text).toList(), Look.INPUT_HEADER));
        entries.add(Entry.text(Heading.RELATION).as(Look.HEADER).aligned(Style.Align.CENTER));
        HEADINGS.forEach(heading ->
                entries.add(Entry.text(heading.toString()).as(Look.HEADER).aligned(alignment(heading))));
        int row = page.add(entries);
        page.freeze(1);
        page.hint(
                Block.inRow(row, 0, 0),
                "Name each goal or limit, such as Cost or Customers. For more rows, copy a yellow row and insert the copy.",
                List.of());
        page.hint(
                Block.inRow(row, 1, relation - 1),
                "Name one thing to decide, such as Small trucks. Below it, enter what one of it adds to each row. For more, insert columns before Relation.",
                List.of());
        page.hint(
                Block.inRow(row, relation, relation),
                "For a goal: min or max. For a limit: <= (at most), >= (at least) or =.",
                List.of());
        HEADINGS.forEach(
                heading -> page.hint(Block.inRow(row, column(heading), column(heading)), hint(heading), List.of()));
    }

    static String hint(Heading heading) {
        return switch (heading) {
            case CELLS ->
                "The cells of your own table: Plan!B2:E4, or a defined name. A name follows its cells when you insert rows; typed text does not. The other columns take one value, a range of the same shape, or a row or column of a grid.";
            case MINIMUM -> "For a decide line. A blank is 0; type none to allow negative values.";
            case MAXIMUM -> "For a decide line. A blank is no limit.";
            case TYPE ->
                "For a decide line. A blank allows fractions; integer; binary is 0 or 1; all different puts the cells in an order. On an uncertain line, together makes the cells move as one.";
            case LOW ->
                "For an uncertain line: the least that each cell could turn out to be. The cell itself holds its likeliest value.";
            case HIGH ->
                "For an uncertain line: the most that each cell could turn out to be. In place of Low and High, you may give a Deviation.";
            case BOUND ->
                "The value that you would be fully happy with, not the worst that you could bear. A goal may leave it blank. An = row may have a range: 90..110. If you are not sure of it: 100 ± 5.";
            case DEVIATION ->
                "How far the Bound may be missed at the very most: a number, or a percentage of the Bound. Leave it blank if the row must hold exactly. On an = row, 5; 20 is 5 below and 20 above.";
            case WEIGHT ->
                "Optional. How much the row matters. A row of Weight 2 misses half as much as one of Weight 1. A blank is 1.";
            case PRIORITY ->
                "Optional. 1 comes first, whatever it costs the rows with 2, and so on. A blank comes last.";
            case READS_AS -> "The row in words. Check that it says what you mean. Leeway does not read this column.";
            case THRESHOLD -> "Optional. The least that this row must be met, from 0 to 1. No plan goes below it.";
            case SHAPE ->
                "Optional. How a miss hurts. linear: evenly. concave: a small miss hardly matters. convex: even a small miss hurts. sinusoid: gently at both ends.";
            case FORMULA -> "Optional. An Excel formula of the cells in the Value row, which is added to this row.";
            case NOTES -> "Your own notes. Leeway does not read this column.";
        };
    }

    private static Style.Align alignment(Heading heading) {
        return heading == Heading.READS_AS || heading == Heading.NOTES ? Style.Align.LEFT : Style.Align.RIGHT;
    }

    private void line(Entry name, List<Entry> coefficients, Entry symbol, Map<Heading, Entry> columns) {
        List<Entry> entries = new ArrayList<>(List.of(name.as(Look.INPUT).aligned(Style.Align.LEFT)));
        entries.addAll(variableCells(coefficients, Look.INPUT));
        // In a Text cell, Excel does not take a typed = for the start of a formula.
        entries.add(symbol.as(Look.INPUT).aligned(Style.Align.CENTER).formatted("@"));
        for (Heading heading : HEADINGS) {
            Entry entry = heading == Heading.READS_AS
                    ? Entry.formula(ReadsAs.formula(page.nextRow(), relation, this::column))
                            .as(Look.QUIET)
                    : columns.getOrDefault(heading, Entry.blank()).as(Look.INPUT);
            entries.add(entry.aligned(alignment(heading)));
        }
        page.add(entries);
    }

    private void variableRow(VariableRow kind) {
        List<Entry> entries =
                new ArrayList<>(List.of(Entry.text(kind.toString()).as(Look.STRONG)));
        entries.addAll(variableCells(draft.variableRows().getOrDefault(kind, List.of()), Look.INPUT));
        while (entries.size() < column(Heading.READS_AS)) {
            entries.add(Entry.blank());
        }
        entries.add(Entry.text(
                        switch (kind) {
                            case MINIMUM -> "blank is 0; type none to allow negative values";
                            case MAXIMUM -> "blank is no limit";
                            case TYPE -> "blank allows fractions; integer; binary is 0 or 1";
                            case VALUE -> "your own plan, if you have one; formulas refer to it";
                        })
                .as(Look.QUIET));
        int row = page.add(entries);
        if (kind == VariableRow.TYPE) {
            page.hint(Block.inRow(row, 1, relation - 1), "", List.of(VariableType.values()));
        }
    }

    private List<Entry> variableCells(List<Entry> filled, Look look) {
        return IntStream.range(0, relation - 1)
                .mapToObj(j -> (j < filled.size() ? filled.get(j) : Entry.blank())
                        .as(look)
                        .right())
                .toList();
    }
}

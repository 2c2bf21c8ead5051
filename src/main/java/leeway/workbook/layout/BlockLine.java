package leeway.workbook.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.model.Shape;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.References;
import leeway.workbook.entry.ValueCells;
import leeway.workbook.layout.Layout.Label;
import leeway.workbook.uncertain.RangeReader;
import org.jspecify.annotations.Nullable;

/**
 * One line of a sheet of blocks.
 *
 * @param role null for a goal or a limit
 * @param relation null for any other line
 * @param members the name of each cell, row by row
 */
record BlockLine(
        Label label,
        @Nullable Role role,
        @Nullable Relation relation,
        Area area,
        Outline.Table table,
        List<String> members) {
    private static final int MOST_CELLS = 1_000_000;
    private static final List<Object> KEYWORDS = Stream.<Object[]>of(
                    Shape.values(), VariableType.values(), new Object[] {VariableReader.NONE, RangeReader.TOGETHER})
            .flatMap(Arrays::stream)
            .toList();

    ValueCells source(Address typed, Heading heading, CellReader cells) {
        boolean isValue = cells.calculator().target(typed).isEmpty()
                && (cells.holdsNumber(typed)
                        || Keywords.parse(cells.content(typed).asName(), KEYWORDS)
                                .isPresent());
        if (heading == Heading.MAXIMUM && cells.emptyCellBehind(typed).isPresent()) {
            // It shows 0, and means 0 on a sheet with a column for each variable too.
            isValue = true;
        }
        Area source = (isValue ? Optional.<Area>empty() : References.in(cells, typed)).orElse(Area.of(typed));
        if (source.equals(Area.of(typed)) && !isValue) {
            References.refuseUnresolved(
                    cells, new Field(typed, () -> "the " + heading + " of " + Words.quoted(label.name())));
        } else if (source.isCell() && !source.contains(typed)) {
            cells.calculator().log().noteUse(source.at(0, 0));
            if (heading == Heading.MAXIMUM && cells.isBlank(source.at(0, 0))) {
                cells.findings()
                        .warn(
                                typed,
                                "the Maximum of " + Words.quoted(label.name()) + " names " + source
                                        + ", which is empty, so there is no limit. Type the number there, or none.");
            }
        }
        if (!ValueCells.fits(source, area)) {
            throw new BadCell(
                    typed,
                    "the " + heading + " of " + Words.quoted(label.name()) + ", " + source + ", is " + shape(source)
                            + ", but its Cells are " + shape(area) + ". " + mend());
        }
        return new ValueCells(typed, source, area, cells.calculator().book());
    }

    private String mend() {
        if (Math.min(area.height(), area.width()) == 1) {
            return "Give one value, or a range of the same shape.";
        }
        return "Give one value, a range of the same shape, a column of " + Words.count(area.height(), "cell")
                + " or a row of " + Words.exact(area.width()) + ".";
    }

    private static String shape(Area area) {
        return Words.count(area.height(), "row") + " by " + Words.count(area.width(), "column");
    }

    Field field(ValueCells source, Heading heading, int member) {
        return new Field(
                source.cellOf(member),
                () -> "the " + heading + " of "
                        + Words.quoted(source.area().isCell() ? label.name() : members.get(member)),
                source);
    }

    /** A formula that is no plain reference is a block of one cell by itself. */
    static Area areaIn(CellReader cells, Address cell, String name) {
        Field field = cellsField(cell, name);
        Area area = References.in(cells, cell).orElse(null);
        if (area == null) {
            boolean isOwnFormula = cells.calculator().book().isFormula(cell)
                    && !(cells.calculator().readOrBlank(cell) instanceof Content.Text);
            if (!isOwnFormula) {
                throw field.bad(
                        cells.content(cell).describe(),
                        "Type a range of this workbook with its sheet, such as Plan!B2:E4, or a defined name.");
            }
            return Area.of(cell);
        }
        if (area.size() > MOST_CELLS) {
            throw field.bad(
                    area.toString(),
                    "Point to " + Words.count(MOST_CELLS, "cell") + " at most, and not to whole columns.");
        }
        return area;
    }

    static Field cellsField(Address cell, String name) {
        return new Field(cell, () -> "the Cells entry of " + Words.quoted(name));
    }
}

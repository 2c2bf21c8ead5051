package leeway.workbook.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.model.Shape;
import leeway.result.Outline;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Area;
import leeway.workbook.cells.Content;
import leeway.workbook.read.Layout.Label;
import org.jspecify.annotations.Nullable;

/**
 * One line of a sheet of blocks.
 *
 * @param relation null for a block of variables
 * @param members the name of each cell, row by row
 */
record BlockLine(Label label, @Nullable Relation relation, Area area, Outline.Table table, List<String> members) {
    private static final List<Object> KEYWORDS = Stream.<Object[]>of(
                    Shape.values(), VariableType.values(), new Object[] {VariableReader.NONE})
            .flatMap(Arrays::stream)
            .toList();

    /** The cells that hold this block's values in one column: the typed cell itself, or those that it points to. */
    Area source(Address typed, Heading heading, CellReader cells) {
        boolean isValue = cells.calculator().target(typed).isEmpty()
                && (cells.holdsNumber(typed)
                        || Keywords.parse(cells.content(typed).asName(), KEYWORDS)
                                .isPresent());
        Area source = (isValue ? Optional.<Area>empty() : References.in(cells, typed)).orElse(Area.of(typed));
        if (source.equals(Area.of(typed))
                && cells.content(typed) instanceof Content.Text text
                && text.text().contains("!")) {
            throw field(source, heading, 0)
                    .bad(text.describe(), "No such cells are in this workbook. Check the sheet's name and the range.");
        }
        boolean lists = Math.min(source.height(), source.width()) == 1 && Math.min(area.height(), area.width()) == 1;
        if (!source.isCell() && !(source.size() == area.size() && (lists || source.width() == area.width()))) {
            throw new BadCell(
                    typed,
                    "the " + heading + " of " + Words.quoted(label.name()) + ", " + source + ", is " + shape(source)
                            + ", but its Cells are " + shape(area) + ". Give one value, or a range of the same shape.");
        }
        return source;
    }

    private static String shape(Area area) {
        return Words.count(area.height(), "row") + " by " + Words.count(area.width(), "column");
    }

    Field field(Area source, Heading heading, int member) {
        return source.isCell()
                ? new Field(source.at(0, 0), () -> "the " + heading + " of " + Words.quoted(label.name()))
                : new Field(
                        source.at(member / source.width(), member % source.width()),
                        () -> "the " + heading + " of " + Words.quoted(members.get(member)));
    }
}

package leeway.workbook.layout;

import java.util.Optional;
import leeway.edit.Input;
import leeway.edit.Percentages;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import org.jspecify.annotations.Nullable;

/**
 * A row, and where and how its Bound and its Deviation are typed.
 *
 * @param line the name of its line, which is that of its block
 */
record TypedRow(Row row, String line, Cell bound, Cell deviation, Percentages percentages, Keeping keeping) {
    /** What a {@code keep} line makes of it. */
    enum Keeping {
        NONE,
        NEAR,
        FROZEN
    }

    enum Holds {
        /** Or nothing. */
        NUMBER,
        /** Such as a range, or a number with a spread. */
        TEXT,
        FORMULA_OF_VARIABLES
    }

    /**
     * {@code address} is null if the sheet has no such column.
     *
     * @param origin the cell that the value comes from: the same, unless that only points at another
     */
    record Cell(@Nullable Address address, @Nullable Address origin, Holds holds) {
        static final Cell NOT_TYPED = new Cell(null, null, Holds.FORMULA_OF_VARIABLES);

        static Cell of(Optional<Field> field, CellReader cells) {
            if (field.isEmpty()) {
                return new Cell(null, null, Holds.NUMBER);
            }
            Address cell = field.get().cell();
            Address retyped = field.get().retyped();
            if (cells.calculator().varies(cell)) {
                return new Cell(retyped, retyped, Holds.FORMULA_OF_VARIABLES);
            }
            return new Cell(
                    retyped,
                    cells.originOf(cell),
                    cells.content(cell) instanceof Content.Text ? Holds.TEXT : Holds.NUMBER);
        }
    }

    /** Whether it is hard only because its Deviation is a percentage of a Bound of 0. */
    boolean hasPercentageOfZero() {
        Bound typed = row.bound();
        return typed != null
                && typed.low() + typed.high() == 0
                && !percentages.bound()
                && (percentages.below() || percentages.above());
    }

    Cell cell(Input.Kind kind) {
        return kind == Input.Kind.BOUND ? bound : deviation;
    }

    /** A stand-in that every plan meets with room to spare, and that draws no advice. */
    TypedRow settled() {
        Row idle = Row.of(row.name(), LeftSide.of(), Relation.AT_MOST, Bound.of(1, 0));
        return new TypedRow(idle, line, Cell.NOT_TYPED, Cell.NOT_TYPED, Percentages.NONE, keeping);
    }
}

package leeway.workbook.layout;

import java.util.Optional;
import leeway.edit.Input;
import leeway.edit.Percentages;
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
record TypedRow(Row row, String line, Cell bound, Cell deviation, Percentages percentages) {
    enum Holds {
        /** Or nothing. */
        NUMBER,
        /** Such as a range, or a number with a spread. */
        TEXT,
        FORMULA_OF_VARIABLES
    }

    /** {@code address} is null if the sheet has no such column. */
    record Cell(@Nullable Address address, Holds holds) {
        static Cell of(Optional<Field> field, CellReader cells) {
            if (field.isEmpty()) {
                return new Cell(null, Holds.NUMBER);
            }
            Address cell = field.get().cell();
            if (cells.calculator().varies(cell)) {
                return new Cell(field.get().retyped(), Holds.FORMULA_OF_VARIABLES);
            }
            return new Cell(
                    field.get().retyped(), cells.content(cell) instanceof Content.Text ? Holds.TEXT : Holds.NUMBER);
        }
    }

    Cell cell(Input.Kind kind) {
        return kind == Input.Kind.BOUND ? bound : deviation;
    }
}

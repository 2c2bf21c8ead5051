package leeway.workbook.layout;

import java.util.Optional;
import java.util.function.Function;
import leeway.workbook.entry.Field;

/**
 * Where the parts of one variable are typed.
 *
 * @param block empty on a matrix sheet
 */
record VariableFields(String name, String block, Function<VariableRow, Optional<Field>> fields) {
    /** Empty if the sheet has no such row or column. */
    Optional<Field> field(VariableRow kind) {
        return fields.apply(kind);
    }
}

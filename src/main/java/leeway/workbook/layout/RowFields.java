package leeway.workbook.layout;

import java.util.Optional;
import java.util.function.Function;
import leeway.sheet.Address;
import leeway.workbook.entry.Field;

/**
 * Where the parts of one row are typed.
 *
 * @param line the name of its line, which is that of its block
 * @param header where an error about a missing column points
 */
record RowFields(String name, String line, Address header, Function<Heading, Optional<Field>> fields) {
    /** Empty if the sheet has no such column. */
    Optional<Field> field(Heading heading) {
        return fields.apply(heading);
    }
}

package leeway.workbook.uncertain;

import java.util.Optional;
import leeway.sheet.Address;
import leeway.workbook.entry.Field;

/**
 * One cell of an {@code uncertain} line. A field is empty if the sheet has no such column.
 *
 * @param line the name of its line, which stands in {@code lineCell}
 */
public record MarkedCell(
        String name,
        Address cell,
        String line,
        Address lineCell,
        Optional<Field> low,
        Optional<Field> high,
        Optional<Field> deviation,
        Optional<Field> type) {}

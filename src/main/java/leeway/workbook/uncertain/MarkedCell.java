package leeway.workbook.uncertain;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
        Optional<Field> type) {
    /** The first cell of each line in which none passes the test. */
    static List<MarkedCell> linesWithNone(List<MarkedCell> cells, Predicate<MarkedCell> test) {
        Set<Address> done =
                cells.stream().filter(test).map(MarkedCell::lineCell).collect(Collectors.toCollection(HashSet::new));
        return cells.stream().filter(cell -> done.add(cell.lineCell())).toList();
    }
}

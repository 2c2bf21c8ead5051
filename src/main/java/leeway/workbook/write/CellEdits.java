package leeway.workbook.write;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;

/**
 * New values for cells of the user's own sheets.
 *
 * @param typed these take the place of whatever the cells hold
 * @param worked these are shown by formulas, which stay; a blank leaves the formula to be calculated on opening
 */
public record CellEdits(Map<Address, Content> typed, Map<Address, Content> worked) {
    public static final CellEdits NONE = new CellEdits(Map.of(), Map.of());

    Set<String> sheets() {
        return Stream.concat(typed.keySet().stream(), worked.keySet().stream())
                .map(Address::sheet)
                .collect(Collectors.toSet());
    }
}

package leeway.workbook.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Content;
import leeway.workbook.formula.value.Scalar;

/**
 * What stands in place of some cells.
 *
 * @param changes a scenario's values
 * @param watched the cells that any scenario changes
 * @param variablesMatter false where no row has a formula, and the variables' cells are only starting values
 */
record Inputs(
        Map<Address, Content> changes, Set<Address> watched, Map<Address, Scalar> variables, boolean variablesMatter) {
    static final Inputs NONE = new Inputs(Map.of(), Set.of(), Map.of(), false);

    Inputs withVariables(List<Address> cells, IntFunction<Scalar> value, boolean matter) {
        Map<Address, Scalar> values = new HashMap<>();
        IntStream.range(0, cells.size()).forEach(j -> values.put(cells.get(j), value.apply(j)));
        return new Inputs(changes, watched, values, matter && !cells.isEmpty());
    }

    boolean replaces(Address cell) {
        return changes.containsKey(cell) || variables.containsKey(cell);
    }

    boolean changesAny(Set<Address> cells) {
        return !changes.isEmpty() && !Collections.disjoint(changes.keySet(), cells);
    }
}

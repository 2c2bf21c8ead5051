package leeway.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import leeway.formula.value.Scalar;
import leeway.sheet.Address;

/**
 * What stands in place of some cells.
 *
 * @param changes a scenario's
 * @param watched the cells that any scenario changes
 * @param variablesMatter false where no row has a formula, and the variables' cells are only starting values
 */
record Substitutes(
        Changes changes, Set<Address> watched, Map<Address, Scalar> variables, boolean variablesMatter, ReadLog log) {
    static Substitutes withoutVariables(Changes changes, Set<Address> watched, ReadLog log) {
        return new Substitutes(changes, watched, Map.of(), false, log);
    }

    Substitutes withVariables(List<Address> cells, IntFunction<Scalar> value, boolean matter) {
        Map<Address, Scalar> values = new HashMap<>();
        IntStream.range(0, cells.size()).forEach(j -> values.put(cells.get(j), value.apply(j)));
        return new Substitutes(changes, watched, values, matter && !cells.isEmpty(), log);
    }

    boolean replaces(Address cell) {
        return changes.contains(cell) || variables.containsKey(cell);
    }

    boolean hasSameVariables(Substitutes other) {
        return variablesMatter == other.variablesMatter && variables.keySet().equals(other.variables.keySet());
    }
}

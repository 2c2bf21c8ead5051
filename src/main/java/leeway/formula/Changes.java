package leeway.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import leeway.sheet.Address;
import leeway.sheet.Content;

/**
 * What is typed over some cells.
 *
 * @param formulas for each cell that is given a formula, the cell where that formula stands
 */
public record Changes(Map<Address, Content> values, Map<Address, Address> formulas) {
    static final Changes NONE = new Changes(Map.of(), Map.of());

    public Set<Address> cells() {
        Set<Address> cells = new HashSet<>(values.keySet());
        cells.addAll(formulas.keySet());
        return cells;
    }

    boolean contains(Address cell) {
        return values.containsKey(cell) || formulas.containsKey(cell);
    }

    boolean containsAny(Set<Address> cells) {
        return !Collections.disjoint(values.keySet(), cells) || !Collections.disjoint(formulas.keySet(), cells);
    }

    /** The same, with these values typed in last. */
    public Changes with(Map<Address, Content> more) {
        Map<Address, Content> allValues = new HashMap<>(values);
        allValues.putAll(more);
        Map<Address, Address> otherFormulas = new HashMap<>(formulas);
        otherFormulas.keySet().removeAll(more.keySet());
        return new Changes(allValues, otherFormulas);
    }
}

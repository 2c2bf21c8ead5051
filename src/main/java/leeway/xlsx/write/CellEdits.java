package leeway.xlsx.write;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.result.WorkbookException;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.DefinedName;

/**
 * New values for cells of the user's own sheets.
 *
 * @param typed these take the place of whatever the cells hold
 * @param worked these are shown by formulas, which stay; a blank leaves the formula to be calculated on opening
 * @param relinks each of its cells is among the worked ones
 */
public record CellEdits(Map<Address, Content> typed, Map<Address, Content> worked, Relinks relinks) {
    public static final CellEdits NONE = new CellEdits(Map.of(), Map.of(), Relinks.NONE);

    /** The refusal to type over a formula that cannot be parted from its neighbours. */
    public static WorkbookException sharedFormula(Address cell) {
        return new WorkbookException(
                "The plan cannot be written into " + cell
                        + ", whose formula other cells share. Type plain numbers into the variables' cells, or set Write plan to no.");
    }

    /** With these new texts too. */
    public CellEdits andRelinks(Relinks more) {
        Map<Address, String> texts = new HashMap<>(relinks.cells());
        texts.putAll(more.cells());
        Map<String, String> drawn = new HashMap<>(relinks.drawn());
        drawn.putAll(more.drawn());
        List<DefinedName> names =
                Stream.concat(relinks.names().stream(), more.names().stream()).toList();
        return new CellEdits(typed, worked, new Relinks(texts, names, drawn));
    }

    /** With a value for each of these formulas too. */
    public CellEdits showing(List<Address> formulas, Function<Address, Content> value) {
        Map<Address, Content> all = new HashMap<>(worked);
        formulas.forEach(cell -> all.put(cell, value.apply(cell)));
        return new CellEdits(typed, all, relinks);
    }

    /** The formulas that get no new value, sheet by sheet and row by row. */
    public List<Address> leftOpen() {
        return worked.keySet().stream()
                .filter(cell -> !typed.containsKey(cell)
                        && StoredValue.of(Objects.requireNonNull(worked.get(cell)))
                                .isEmpty())
                .sorted(Comparator.comparing(Address::sheet)
                        .thenComparing(Address::row)
                        .thenComparing(Address::column))
                .toList();
    }

    Set<String> sheets() {
        return Stream.concat(typed.keySet().stream(), worked.keySet().stream())
                .map(Address::sheet)
                .collect(Collectors.toSet());
    }
}

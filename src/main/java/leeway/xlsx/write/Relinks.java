package leeway.xlsx.write;

import java.util.List;
import java.util.Map;
import leeway.sheet.Address;
import leeway.sheet.DefinedName;

/**
 * New texts for formulas of the user's own.
 *
 * @param drawn for the references of charts and text boxes, by their old texts
 */
public record Relinks(Map<Address, String> cells, List<DefinedName> names, Map<String, String> drawn) {
    public static final Relinks NONE = new Relinks(Map.of(), List.of(), Map.of());
}

package leeway.workbook.solver;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.DefinedName;
import leeway.workbook.entry.Keywords;
import leeway.workbook.labels.TableLabels;

/** Names cells after a defined name or their table's headings, and never gives the same name twice. */
final class Labels {
    private static final Pattern NOT_THE_ANALYSTS = Pattern.compile("(?i)(solver_|OpenSolver_|_xl|Print_|_Filter).*");

    private final TableLabels table;
    private final Map<Area, String> defined = new HashMap<>();
    private final Map<Area, List<String>> beside = new HashMap<>();
    private final Map<Area, List<String>> above = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** {@code reserved} are names not to give. */
    Labels(Calculator calculator, Stream<?> reserved) {
        table = new TableLabels(calculator);
        reserved.forEach(name -> taken.add(Keywords.nameKey(name.toString())));
        Address origin = new Address(calculator.book().sheetNames().get(0), 0, 0);
        for (DefinedName name : calculator.book().names().toList()) {
            boolean isFixedRange = name.formula().matches("[^()]*!\\$[A-Z]+\\$\\d+(:\\$[A-Z]+\\$\\d+)?");
            if (isFixedRange && !NOT_THE_ANALYSTS.matcher(name.name()).matches()) {
                String label = name.name().replace('_', ' ').strip();
                calculator.resolve(name.formula(), origin).ifPresent(area -> defined.putIfAbsent(area, label));
            }
        }
    }

    /** A list that is {@code alone} needs no heading to tell it from another. */
    String nameOf(Address cell, Area area, boolean alone) {
        String own = defined.get(Area.of(cell));
        if (own != null) {
            return unique(own, cell.cell());
        }
        String left = beside.computeIfAbsent(area, table::beside).get(cell.row() - area.firstRow());
        String top = above.computeIfAbsent(area, table::above).get(cell.column() - area.firstColumn());
        Stream<String> parts;
        if (area.isCell()) {
            parts = Stream.of(left, left.isEmpty() || isTaken(left) ? top : "");
        } else if (area.width() > 1 && area.height() > 1) {
            parts = Stream.of(defined.getOrDefault(area, ""), left, top);
        } else if (alone && area.width() == 1 && !defined.containsKey(area) && left.matches(".*\\p{L}.*")) {
            parts = Stream.of(left);
        } else { // In a grid, "2: 2" is a place. In a list, a label said twice is noise.
            parts = (area.width() == 1
                            ? Stream.of(defined.getOrDefault(area, top), left)
                            : Stream.of(defined.getOrDefault(area, left), top))
                    .distinct();
        }
        return unique(parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(": ")), cell.cell());
    }

    /** A list is named by the heading at its head, and a grid by the one in its corner. */
    String nameOfBlock(Area area, String otherwise) {
        boolean grid = area.width() > 1 && area.height() > 1;
        Area head = grid && area.firstRow() > 0 ? area.part(-1, 0, 1, 1) : area.part(0, 0, 1, 1);
        String left = grid || area.height() == 1 ? table.beside(head).get(0) : "";
        String top = area.width() == 1 ? table.above(head).get(0) : "";
        return unique(
                Stream.of(defined.getOrDefault(area, ""), left, top, otherwise)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElseThrow(),
                area.corners());
    }

    private boolean isTaken(String name) {
        return taken.contains(Keywords.nameKey(name));
    }

    /** {@code place} tells apart what would otherwise share a name. */
    String unique(String wanted, String place) {
        String placed = wanted.isEmpty() ? place : wanted + " (" + place + ")";
        return Stream.concat(
                        Stream.of(wanted, placed), Stream.iterate(2, n -> n + 1).map(n -> placed + " " + n))
                .filter(name -> !name.isEmpty() && taken.add(Keywords.nameKey(name)))
                .findFirst()
                .orElseThrow();
    }
}

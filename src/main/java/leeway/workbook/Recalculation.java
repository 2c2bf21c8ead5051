package leeway.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.formula.Dependents;
import leeway.formula.FormulaProblem;
import leeway.formula.FormulaText;
import leeway.result.Plan;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.sheet.page.Page;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.write.CellEdits;
import leeway.xlsx.write.Relinks;
import leeway.xlsx.write.WorkbookWriter;

/** New values for the analyst's own formulas, so that they are right even where nothing calculates, as in Protected View. */
final class Recalculation {
    private Recalculation() {}

    /** The plan in the variables' own cells, and what it makes of every formula that depends on it. */
    static CellEdits ofPlan(Book book, List<Address> homes, Plan plan) {
        Calculator calculator = Calculator.of(book, new Findings())
                .withVariables(
                        homes,
                        plan.values().stream().mapToDouble(Double::doubleValue).toArray(),
                        true);
        Map<Address, Content> typed = homes.stream().collect(Collectors.toMap(cell -> cell, calculator::read));
        Map<Address, String> orphans = orphans(book, typed.keySet());
        return new CellEdits(typed, Map.of(), new Relinks(orphans, List.of(), Map.of()))
                .showing(dependents(calculator, homes), calculator::readOrBlank)
                .showing(List.copyOf(orphans.keySet()), calculator::readOrBlank);
    }

    /** The formulas that were filled from a cell that is now typed over. Each needs a text of its own. */
    private static Map<Address, String> orphans(Book book, Set<Address> typed) {
        Map<Address, String> texts = new HashMap<>();
        List<String> sheets = typed.stream()
                .filter(book::isFormula)
                .map(Address::sheet)
                .distinct()
                .toList();
        for (Address cell : sheets.stream().flatMap(book::formulaCells).toList()) {
            if (book.formula(cell) instanceof CellFormula.Ordinary formula
                    && typed.contains(formula.origin())
                    && !typed.contains(cell)) {
                Address origin = formula.origin();
                texts.put(
                        cell,
                        FormulaText.filled(formula.text(), cell.row() - origin.row(), cell.column() - origin.column())
                                .orElseThrow(() -> CellEdits.sharedFormula(origin)));
            }
        }
        return texts;
    }

    /** The same edits, with what the new pages make of the {@code links} and of all that depends on them. */
    static CellEdits ofLinks(WorkbookFile file, Book book, List<Page> pages, CellEdits edits, List<Address> links) {
        if (links.isEmpty()) {
            return edits;
        }
        List<Address> stale = new ArrayList<>(links);
        // As variables, of whatever value, the links mark every formula that is worked out from them.
        Calculator marking = Calculator.of(book, new Findings()).withVariables(links, new double[links.size()], true);
        stale.addAll(dependents(marking, links));
        // An old value would be taken for a witness against the new one.
        Book draft = WorkbookWriter.preview(file, pages, edits.showing(stale, cell -> Content.blank()));
        return edits.showing(stale, Calculator.of(draft, new Findings())::readOrBlank);
    }

    /** {@code calculator} has the cells as its variables. */
    private static List<Address> dependents(Calculator calculator, List<Address> cells) {
        return Dependents.of(calculator, cells).stream()
                .filter(cell -> mayVary(calculator, cell))
                .toList();
    }

    private static boolean mayVary(Calculator calculator, Address cell) {
        try {
            return calculator.varies(cell);
        } catch (FormulaProblem unknown) {
            return true;
        }
    }
}

package leeway.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.formula.Dependents;
import leeway.formula.FormulaProblem;
import leeway.result.Plan;
import leeway.sheet.Address;
import leeway.sheet.Book;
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
        return new CellEdits(
                        homes.stream().collect(Collectors.toMap(cell -> cell, calculator::read)),
                        Map.of(),
                        Relinks.NONE)
                .showing(dependents(calculator, homes), calculator::readOrBlank);
    }

    /** The same edits, with what the new pages make of the {@code links} and of all that depends on them. */
    static CellEdits ofLinks(WorkbookFile file, Book book, List<Page> pages, CellEdits edits, List<Address> links) {
        if (links.isEmpty()) {
            return edits;
        }
        List<Address> stale = new ArrayList<>(links);
        stale.addAll(dependents(
                Calculator.of(book, new Findings()).withVariables(links, new double[links.size()], true), links));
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

package leeway.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.CellSet;

/** Finds the formulas that some cells can reach, without working any out. */
public final class Dependents {
    /** A workbook that is still not settled after so many passes has all of its formulas taken. */
    private static final int MOST_PASSES = 20;

    private final CellSet reached = new CellSet();

    private Dependents() {}

    /** Every formula that depends on them, and perhaps a few more. */
    public static List<Address> of(Calculator calculator, List<Address> cells) {
        return new Dependents().search(calculator.context().saved().formulas(), cells);
    }

    private List<Address> search(Formulas formulas, List<Address> cells) {
        cells.forEach(reached::add);
        Book book = formulas.book();
        List<Map.Entry<Address, Precedents>> open = book.sheetNames().stream()
                .flatMap(book::formulaCells)
                .map(cell ->
                        Map.entry(cell, new Precedents(formulas, cell, Objects.requireNonNull(book.formula(cell)))))
                .toList();
        List<Address> found = new ArrayList<>();
        int before = -1;
        for (int pass = 0; found.size() > before; pass++) {
            before = found.size();
            List<Map.Entry<Address, Precedents>> rest = new ArrayList<>();
            for (Map.Entry<Address, Precedents> formula : open) {
                if (pass == MOST_PASSES
                        || !formula.getValue().isComplete()
                        || formula.getValue().areas().stream().anyMatch(reached::overlaps)) {
                    reached.add(formula.getKey());
                    found.add(formula.getKey());
                } else {
                    rest.add(formula);
                }
            }
            // Chains run up a sheet as well as down it.
            Collections.reverse(rest);
            open = rest;
        }
        return found;
    }
}

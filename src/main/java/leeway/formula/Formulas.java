package leeway.formula;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import leeway.formula.syntax.Parser;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;

/** A workbook's formulas as trees. Each is parsed once, however many cells it was filled into. */
final class Formulas {
    private final Book book;
    private final Map<String, Syntax> trees = new HashMap<>();

    Formulas(Book book) {
        this.book = book;
    }

    Book book() {
        return book;
    }

    Syntax parsed(String text) {
        return trees.computeIfAbsent(text, Parser::parse);
    }

    /** Throws {@link Unsupported} if there is none to be had. */
    Syntax tree(CellFormula formula) {
        return parsed(CellFormula.textOf(formula)
                .orElseThrow(() -> new Unsupported("it is a data table, or stored in a form that Leeway cannot read")));
    }

    /** The cells that one evaluation of a formula fills. */
    static Area extent(Address cell, CellFormula formula) {
        return formula instanceof CellFormula.Array array ? array.area() : Area.of(cell);
    }

    boolean isSubtotal(Address cell) {
        return CellFormula.textOf(book.formula(cell))
                .map(text -> text.toUpperCase(Locale.ROOT))
                .filter(text -> text.contains("SUBTOTAL(") || text.contains("AGGREGATE("))
                .isPresent();
    }
}

package leeway.formula.call;

import java.util.function.Function;
import java.util.function.Supplier;
import leeway.formula.value.Algebra;
import leeway.formula.value.Value;
import leeway.graph.Origin;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.DateSystem;

/**
 * Where a function is called.
 *
 * @param cells the formula's cell, or all the cells of an array formula
 * @param compiling whether values may depend on the variables
 * @param references turns the text that INDIRECT is given into a reference
 */
public record Site(Book book, Area cells, Algebra algebra, boolean compiling, Function<String, Value> references) {
    DateSystem dates() {
        return book.calculation().dates();
    }

    /** The same place, once a plan has given every value. */
    Site forOnePlan() {
        return new Site(book, cells, algebra, false, references);
    }

    /** Does a function's work, so that the steps which it compiles name it and this cell. */
    public Value calling(String function, Supplier<Value> work) {
        if (!compiling) {
            return work.get();
        }
        return algebra.graph().within(() -> new Origin(cells.at(0, 0).toString(), function), work);
    }
}

package leeway.sheet;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A formula as a file stores it. One may serve many cells. */
public sealed interface CellFormula {
    /**
     * The formula of one cell, or of several that it was filled into.
     *
     * @param text without the equals sign, as it reads in {@code origin}
     */
    record Ordinary(String text, Address origin) implements CellFormula {}

    /** A formula whose one result fills an area. */
    sealed interface Filling extends CellFormula {
        Area area();
    }

    /** {@code spills} if the area follows the size of the result. */
    record Array(String text, Area area, boolean spills) implements Filling {}

    /** A what-if table. Its top row is put into {@code rowInput}, and its left column into {@code columnInput}. */
    record DataTable(
            Area area, @Nullable Address rowInput, @Nullable Address columnInput) implements Filling {}

    /** A formula that the file does not spell out. */
    record Unreadable() implements CellFormula {}

    static Optional<String> textOf(@Nullable CellFormula formula) {
        if (formula instanceof Ordinary ordinary) {
            return Optional.of(ordinary.text());
        }
        return formula instanceof Array array ? Optional.of(array.text()) : Optional.empty();
    }
}

package leeway.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.sheet.Address;

/** What a formula came to, and what went into it. */
final class CellResult {
    /** An array of one for an ordinary cell. */
    Table value = Table.of(Scalar.Empty.BLANK);

    boolean varies;

    /** The cells that it read, of those that some scenario changes. */
    Set<Address> reach = Set.of();

    /** The longest chain of formulas that ends here. */
    int depth;

    /** The text that it read which may have been meant as a number. */
    private Map<Address, String> texts = Map.of();

    void readText(Address cell, String text) {
        if (texts.isEmpty()) {
            texts = new LinkedHashMap<>();
        }
        texts.put(cell, text);
    }

    /** A formula that gives text may have passed that text on whole, so it is not logged. */
    void logTexts(Address formula, ReadLog log) {
        if (!texts.isEmpty() && !(value.at(0) instanceof Scalar.Text)) {
            texts.forEach((cell, text) -> log.noteTextRead(new ReadLog.TextRead(cell, text, formula)));
        }
        texts = Map.of();
    }

    void takeIn(CellResult precedent) {
        varies |= precedent.varies;
        depth = Math.max(depth, precedent.depth + 1);
        reaches(precedent.reach);
    }

    /** Takes in a part of the same formula's work. The first reader of a part also answers for its texts. */
    void takeInPart(CellResult part) {
        varies |= part.varies;
        depth = Math.max(depth, part.depth);
        reaches(part.reach);
        part.texts.forEach(this::readText);
        part.texts = Map.of();
    }

    void reaches(Set<Address> cells) {
        if (!cells.isEmpty() && !reach.containsAll(cells)) {
            reach = cells.containsAll(reach)
                    ? cells
                    : Stream.concat(reach.stream(), cells.stream()).collect(Collectors.toUnmodifiableSet());
        }
    }
}

package leeway.workbook.entry;

import java.util.function.Supplier;
import leeway.sheet.Address;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is about to be read.
 *
 * @param role what it is to the analyst, as in {@code the Bound of "Cost"}; worked out only for a message
 * @param from the values of a block that it is one of; null on a matrix sheet
 */
public record Field(
        Address cell, Supplier<String> role, @Nullable ValueCells from) {
    public Field(Address cell, Supplier<String> role) {
        this(cell, role, null);
    }

    /** Where the analyst would type another number: on the block's line, unless that points to a range. */
    public Address retyped() {
        return from != null && from.area().isCell() ? from.typed() : cell;
    }

    public BadCell bad(String shown, String mend) {
        return new BadCell(cell, role.get() + " is " + shown + ". " + mend);
    }
}

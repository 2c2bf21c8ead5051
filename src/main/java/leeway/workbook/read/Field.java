package leeway.workbook.read;

import java.util.function.Supplier;
import leeway.workbook.cells.Address;

/**
 * A cell that is about to be read.
 *
 * @param role what it is to the analyst, as in {@code the Bound of "Cost"}; worked out only for a message
 */
record Field(Address cell, Supplier<String> role) {
    BadCell bad(String shown, String mend) {
        return new BadCell(cell, role.get() + " is " + shown + ". " + mend);
    }
}

package leeway.formula.value;

import leeway.sheet.Address;
import leeway.sheet.Area;

/** Where a formula gets the values of the cells that it refers to. */
public interface Cells {
    Scalar value(Address cell);

    /** Whether the cell holds nothing, not even a formula. It is not worked out. */
    boolean isEmpty(Address cell);

    /** The area is blank below this row. */
    int lastRow(Area area);

    /** The whole result of the array formula that starts in a cell, as in {@code B6#}. */
    Value spill(Address anchor);

    /** Whether SUBTOTAL passes over the cell, as a subtotal itself. */
    boolean isSubtotal(Address cell);
}

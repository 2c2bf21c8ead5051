package leeway.formula.value;

import java.util.function.Supplier;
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

    /** Does some work now. Whoever takes its result, now or later, counts as having read the cells that it read. */
    <T> Supplier<T> once(Supplier<T> work);

    /** What the formulas over these cells share, made by the first to ask. Each key is used with one type. */
    <T> T shared(Object key, Class<T> type, Supplier<T> maker);

    /** Whether SUBTOTAL passes over the cell, as a subtotal itself. */
    boolean isSubtotal(Address cell);
}

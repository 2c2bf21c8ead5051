package leeway.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import leeway.formula.value.Cells;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;

/** A formula worked out from the values that its precedents were saved with. It should come to its own saved value. */
final class Witness implements Cells {
    /** Excel's own iterations, as in XIRR, stop about this near. */
    private static final double SAME_SHARE = 1e-7;

    /** The rounding of a sum, as a share of its largest term, and the least term that is assumed. */
    private static final double NOISE_SHARE = 1e-12;

    private static final double LEAST_TERM = 1e3;

    private final Formulas formulas;
    private final Book book;
    private final Map<Object, Object> shared = new HashMap<>();
    private double largest = LEAST_TERM;
    private boolean readText;

    Witness(Formulas formulas) {
        this.formulas = formulas;
        book = formulas.book();
    }

    /** Ready for another formula. What formulas share is kept. */
    Witness afresh() {
        largest = LEAST_TERM;
        readText = false;
        return this;
    }

    @Override
    public <T> Supplier<T> once(Supplier<T> work) {
        T value = work.get();
        double largestThen = largest;
        boolean readTextThen = readText;
        return () -> {
            largest = Math.max(largest, largestThen);
            readText |= readTextThen;
            return value;
        };
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(shared.computeIfAbsent(key, unused -> maker.get()));
    }

    boolean readText() {
        return readText;
    }

    /** A cell that was saved with no value agrees with any. */
    boolean agrees(Content content, Scalar worked) {
        if (content instanceof Content.Numeric number && worked instanceof Scalar.Numeric fresh) {
            return Math.abs(number.value() - fresh.value())
                    <= SAME_SHARE * Math.abs(number.value()) + NOISE_SHARE * largest;
        }
        return content instanceof Content.Blank
                || (content instanceof Content.Fault
                        ? worked instanceof Scalar.ErrorCode
                        : worked.equals(Scalar.of(content)));
    }

    @Override
    public Scalar value(Address cell) {
        Content content = book.isFormula(cell) ? SavedValues.trusted(book, cell) : book.stored(cell);
        if (content instanceof Content.Blank && book.isFormula(cell)) {
            throw new Unsupported("a cell that it reads was saved without a value");
        }
        readText |= content instanceof Content.Text;
        if (content instanceof Content.Numeric number) {
            largest = Math.max(largest, Math.abs(number.value()));
        }
        return Scalar.of(content);
    }

    @Override
    public boolean isEmpty(Address cell) {
        return !book.isFormula(cell) && book.stored(cell) instanceof Content.Blank;
    }

    @Override
    public int lastRow(Area area) {
        return book.lastRow(area.sheet());
    }

    @Override
    public Value spill(Address anchor) {
        CellFormula formula = book.formula(anchor);
        return formula == null ? Scalar.ErrorCode.REFERENCE : new Range(Formulas.extent(anchor, formula), this);
    }

    @Override
    public boolean isSubtotal(Address cell) {
        return formulas.isSubtotal(cell);
    }
}

package leeway.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import leeway.formula.value.Algebra;
import leeway.formula.value.Cells;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Graph;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import org.jspecify.annotations.Nullable;

/**
 * Works out each formula once, and notes what it reads. A cell whose evaluation never reads a variable is the same for
 * every plan, so what varies is known for certain, even through OFFSET or INDIRECT.
 */
final class EvaluationContext implements Cells {

    private final Formulas formulas;
    private final Book book;
    private final SavedValues saved;
    private final Substitutes inputs;
    private final Algebra algebra;
    private final Map<Address, CellResult> known = new HashMap<>();
    private final Map<String, Integer> lastRows = new HashMap<>();
    private final Map<Object, Object> shared = new HashMap<>();
    private final Map<Address, FormulaProblem> failed = new HashMap<>();
    private final Set<Address> underWay = new HashSet<>();

    /** Another context, whose results hold here too where they read no cell that differs. */
    private final @Nullable EvaluationContext lender;

    /** Whether the variables are left unknown. The lender then has them at their starting values. */
    private final boolean compiling;

    private CellResult current = new CellResult();

    EvaluationContext(
            SavedValues saved, Substitutes inputs, @Nullable EvaluationContext lender, @Nullable Graph graph) {
        formulas = saved.formulas();
        book = formulas.book();
        this.saved = saved;
        this.inputs = inputs;
        this.lender = lender;
        compiling = graph != null;
        algebra = new Algebra(
                graph == null ? new Graph(List.of()) : graph, book.calculation().dates(), inputs.log()::notePassedOver);
    }

    Substitutes inputs() {
        return inputs;
    }

    SavedValues saved() {
        return saved;
    }

    Algebra algebra() {
        return algebra;
    }

    /** The result that is being worked out, to which every cell that is read is added. */
    CellResult current() {
        return current;
    }

    /** Does some work, and gives what it read. */
    CellResult watch(Consumer<CellResult> work) {
        CellResult outer = current;
        CellResult cellResult = new CellResult();
        current = cellResult;
        try {
            work.accept(cellResult);
            return cellResult;
        } finally {
            current = outer;
        }
    }

    @Override
    public <T> Supplier<T> once(Supplier<T> work) {
        CellResult outer = current;
        CellResult part = new CellResult();
        current = part;
        try {
            T value = work.get();
            return () -> {
                current.takeInPart(part);
                return value;
            };
        } finally {
            current = outer;
            outer.takeInPart(part);
        }
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(shared.computeIfAbsent(key, unused -> maker.get()));
    }

    void note(Address cell) {
        if (inputs.watched().contains(cell)) {
            current.reaches(Set.of(cell));
            if (inputs.changes().contains(cell)) {
                inputs.log().noteChangeRead(cell);
            }
        }
    }

    @Override
    public Scalar value(Address cell) {
        Scalar value = valueOf(cell);
        if (!underWay.isEmpty()) {
            inputs.log().noteUse(cell);
            if (value instanceof Scalar.Text text && isWorthLogging(cell, text.text())) {
                current.readText(cell, text.text());
            }
        }
        return value;
    }

    /** One reader of a cell is enough to name, unless a scenario put the text there. */
    private boolean isWorthLogging(Address cell, String text) {
        return inputs.changes().contains(cell)
                || (ReadLog.mayBeNumber(text) && !inputs.log().hasTextRead(cell));
    }

    private Scalar valueOf(Address cell) {
        note(cell);
        Scalar variable = inputs.variables().get(cell);
        if (variable != null) {
            current.varies = true;
            return variable;
        }
        Address lent = inputs.changes().formulas().get(cell);
        if (lent != null) {
            return asDisplayed(cell, valueOf(lent));
        }
        Content changed = inputs.changes().values().get(cell);
        CellFormula formula = changed == null ? book.formula(cell) : null;
        if (formula == null) {
            return changed == null ? Scalar.of(book.stored(cell)) : asDisplayed(cell, Scalar.of(changed));
        }
        Area extent = Formulas.extent(cell, formula);
        Table result = use(extent.at(0, 0), formula);
        int row = cell.row() - extent.firstRow();
        int column = cell.column() - extent.firstColumn();
        if (formula instanceof CellFormula.Array array && array.spills()) {
            if (result.height() > extent.height() || result.width() > extent.width()) {
                throw new FormulaProblem(
                        extent.at(0, 0),
                        "the formula now spills beyond " + extent.corners()
                                + ", where it was saved. Refer to its result as "
                                + extent.at(0, 0).cell() + "#.");
            } else if (row >= result.height() || column >= result.width()) {
                return Scalar.Empty.BLANK;
            }
        }
        return asDisplayed(cell, result.stretched(row, column));
    }

    Scalar asDisplayed(Address cell, Scalar value) {
        return book.calculation().precisionAsDisplayed()
                ? DisplayedPrecision.of(value, cell, book.format(cell), algebra)
                : value;
    }

    @Override
    public boolean isEmpty(Address cell) {
        note(cell);
        return !inputs.replaces(cell) && !book.isFormula(cell) && book.stored(cell) instanceof Content.Blank;
    }

    @Override
    public int lastRow(Area area) {
        return lastRows.computeIfAbsent(
                area.sheet(),
                sheet -> Stream.of(
                                inputs.watched(),
                                inputs.changes().cells(),
                                inputs.variables().keySet())
                        .flatMap(Set::stream)
                        .filter(cell -> cell.sheet().equals(sheet))
                        .mapToInt(Address::row)
                        .reduce(book.lastRow(sheet), Math::max));
    }

    @Override
    public Value spill(Address anchor) {
        note(anchor);
        if (inputs.replaces(anchor)
                || !(book.formula(anchor) instanceof CellFormula.Array array)
                || !array.area().at(0, 0).equals(anchor)) {
            return book.isFormula(anchor) ? new Range(Area.of(anchor), this) : Scalar.ErrorCode.REFERENCE;
        }
        Range savedArea = new Range(array.area(), this);
        Table result = use(anchor, array);
        return result.hasShapeOf(savedArea) ? savedArea : result;
    }

    @Override
    public boolean isSubtotal(Address cell) {
        note(cell);
        return !inputs.replaces(cell) && formulas.isSubtotal(cell);
    }

    private Table use(Address cell, CellFormula formula) {
        CellResult cellResult = work(cell, formula);
        current.takeIn(cellResult);
        return FormulaCell.withSum(cellResult.value, algebra.graph()::read);
    }

    private CellResult work(Address cell, CellFormula formula) {
        CellResult cellResult = known.get(cell);
        if (cellResult == null) {
            cellResult = compiling ? Objects.requireNonNull(lender).work(cell, formula) : borrowed(cell);
            if (cellResult == null || cellResult.varies) {
                cellResult = workAfresh(cell, formula);
            }
            known.put(cell, cellResult);
        }
        return cellResult;
    }

    private @Nullable CellResult borrowed(Address cell) {
        CellResult theirs = lender == null ? null : lender.known.get(cell);
        return theirs == null
                        || (!hasSameChanges(Objects.requireNonNull(lender))
                                && inputs.changes().containsAny(theirs.reach))
                ? null
                : theirs;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean hasSameChanges(EvaluationContext other) {
        return inputs.changes() == other.inputs.changes();
    }

    private CellResult workAfresh(Address cell, CellFormula formula) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Leeway was interrupted.");
        } else if (failed.containsKey(cell)) {
            throw failed.get(cell);
        } else if (!underWay.add(cell)) {
            throw FormulaProblem.circular(cell);
        }
        try {
            FormulaProblem.checkChain(cell, underWay.size());
            CellResult cellResult = watch(fresh -> fresh.value = new FormulaCell(this, cell, formula).result());
            FormulaProblem.checkChain(cell, cellResult.depth);
            cellResult.logTexts(cell, inputs.log());
            return cellResult;
        } catch (FormulaProblem problem) {
            // Thousands of formulas may read it.
            if (problem.isLasting()) {
                failed.put(cell, problem);
            }
            throw problem;
        } catch (NotCompilable obstacle) {
            throw obstacle.in(cell.toString());
        } finally {
            underWay.remove(cell);
        }
    }

    boolean isCompiling() {
        return compiling;
    }
}

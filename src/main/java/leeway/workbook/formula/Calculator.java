package leeway.workbook.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Book;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * Works out cells, with some of them replaced by a scenario's values and by the variables. A cell whose working never
 * reads a variable is the same for every plan, so what varies is known for certain, even through OFFSET or INDIRECT.
 */
public final class Calculator {
    private static final int LONGEST_CHAIN = 10_000;

    /** A cell's value, and what went into it. */
    static final class Working {
        ValueEval value = BlankEval.instance;
        boolean varies;
        boolean changed;
        int depth;
        /** Why POI could not work out a cell that varies. The compiler may still manage it. */
        @Nullable
        FormulaProblem obstacle;

        private void takeIn(Working precedent) {
            varies |= precedent.varies;
            changed |= precedent.changed;
            depth = Math.max(depth, precedent.depth + 1);
            obstacle = obstacle == null ? precedent.obstacle : obstacle;
        }
    }

    private final Book book;
    private final Parser parser;
    private final Map<Address, Content> changes;
    private final Map<Address, Double> variables;
    private final SavedValues saved;
    private final Map<Address, Working> constant;
    private final Map<Address, Working> varying = new HashMap<>();
    private final Set<Address> underWay = new HashSet<>();
    private Working current = new Working();
    private @Nullable Evaluator evaluator;
    private int lastRow = -1;

    /** With {@code changes} in place of what those cells hold, and no variables. */
    public Calculator(Parser parser, Map<Address, Content> changes, Findings findings) {
        this(parser, changes, Map.of(), new SavedValues(parser, findings), new HashMap<>());
    }

    private Calculator(
            Parser parser,
            Map<Address, Content> changes,
            Map<Address, Double> variables,
            SavedValues saved,
            Map<Address, Working> constant) {
        book = parser.book();
        this.parser = parser;
        this.changes = changes;
        this.variables = variables;
        this.saved = saved;
        this.constant = constant;
    }

    /** The same cells, with these as the variables. */
    public Calculator withVariables(List<Address> cells, double[] point) {
        Map<Address, Double> values = new HashMap<>();
        IntStream.range(0, cells.size()).forEach(j -> values.put(cells.get(j), point[j]));
        return new Calculator(
                parser,
                changes,
                values,
                saved,
                values.keySet().equals(variables.keySet()) ? constant : new HashMap<>());
    }

    public Book book() {
        return book;
    }

    Parser parser() {
        return parser;
    }

    /** As the file holds it, without the equals sign. */
    public String formulaText(Address cell) {
        return parser.text(cell);
    }

    Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = new Evaluator(parser, new Overlay(book, parser.workbook(), this));
        }
        return evaluator;
    }

    boolean replaces(Address cell) {
        return changes.containsKey(cell) || variables.containsKey(cell);
    }

    /** No sheet has anything below this row. */
    int lastRow() {
        if (lastRow < 0) {
            lastRow = IntStream.concat(
                            book.sheetNames().stream()
                                    .mapToInt(sheet -> book.sheet(sheet).getLastRowNum()),
                            Stream.concat(changes.keySet().stream(), variables.keySet().stream())
                                    .mapToInt(Address::row))
                    .reduce(0, Math::max);
        }
        return lastRow;
    }

    /** What the cell would show. Throws {@link FormulaProblem} if that cannot be known. */
    public Content read(Address cell) {
        if (!variables.containsKey(cell) && (changes.containsKey(cell) || !book.isFormula(cell))) {
            return changes.containsKey(cell) ? changes.get(cell) : book.stored(cell);
        }
        Working working = work(cell);
        if (working.obstacle != null) {
            throw working.obstacle;
        }
        return Values.content(working.value, book.display(cell));
    }

    /** What the cell would show; blank if that cannot be known. */
    public Content readOrBlank(Address cell) {
        try {
            return read(cell);
        } catch (FormulaProblem unknown) {
            return Content.blank();
        }
    }

    /** Whether the cell is a variable or is worked out from one. */
    public boolean varies(Address cell) {
        return variables.containsKey(cell) || (!variables.isEmpty() && book.isFormula(cell) && work(cell).varies);
    }

    public boolean anyVaries(Area area) {
        return area.downTo(lastRow()).cells().stream().anyMatch(this::varies);
    }

    /** The cells that a cell's formula is a plain reference to, directly or by a defined name. */
    public Optional<Area> target(Address cell) {
        return changes.containsKey(cell) || !book.isFormula(cell)
                ? Optional.empty()
                : evaluator().target(cell);
    }

    /** The cells that a reference or a name stands for, as seen from a cell. */
    public Optional<Area> resolve(String reference, Address from) {
        return evaluator().resolve(reference, from);
    }

    /** A value that the formula in hand is reading. */
    ValueEval use(Address cell) {
        Working working = work(cell);
        current.takeIn(working);
        return working.value;
    }

    /** Has POI work something out, and notes what it read on the way. */
    Working watch(Supplier<ValueEval> calculation) {
        Working outer = current;
        Working working = new Working();
        current = working;
        try {
            working.value = calculation.get();
            return working;
        } finally {
            current = outer;
        }
    }

    Working work(Address cell) {
        Working working = constant.containsKey(cell) ? constant.get(cell) : varying.get(cell);
        if (working != null) {
            return working;
        }
        Double variable = variables.get(cell);
        if (replaces(cell) || !book.isFormula(cell)) {
            working = new Working();
            working.varies = variable != null;
            working.changed = changes.containsKey(cell);
            working.value = variable != null ? new NumberEval(variable) : Values.of(read(cell));
        } else {
            working = workFormula(cell);
        }
        (working.varies ? varying : constant).put(cell, working);
        return working;
    }

    private Working workFormula(Address cell) {
        if (!underWay.add(cell)) {
            throw circular(cell);
        }
        try {
            checkChain(cell, underWay.size());
            Working working = watch(() -> evaluate(cell));
            checkChain(cell, working.depth);
            return working;
        } finally {
            underWay.remove(cell);
        }
    }

    static FormulaProblem circular(Address cell) {
        return new FormulaProblem(
                cell,
                "the formula is a circular reference: it refers to itself, directly or through other cells. Break the circle; Excel shows it under Formulas > Error Checking.");
    }

    private static void checkChain(Address cell, int length) {
        if (length > LONGEST_CHAIN) {
            throw new FormulaProblem(
                    cell,
                    "the formula is part of a chain longer than Leeway's limit of "
                            + Words.count(LONGEST_CHAIN, "formula")
                            + ". Shorten the chain, with SUM for example, or paste some of it as values.");
        }
    }

    private ValueEval evaluate(Address cell) {
        ValueEval value;
        try {
            Volatility.refuse(parser, cell);
            value = evaluator().valueOf(cell);
        } catch (FormulaProblem | CancellationException passedOn) {
            throw passedOn;
        } catch (RuntimeException beyondPoi) {
            return savedValue(cell);
        }
        if (current.varies || current.changed) {
            return value;
        }
        boolean suspect = value == ErrorEval.VALUE_INVALID || value == ErrorEval.NAME_INVALID;
        if (suspect
                && !(saved.trusted(cell) instanceof Content.Blank)
                && !(saved.trusted(cell) instanceof Content.Fault)) {
            // These two errors are how POI fails at array arithmetic and at functions that it does not know.
            return savedValue(cell);
        }
        saved.compare(cell, Values.content(value, Content.Display.PLAIN));
        return value;
    }

    private ValueEval savedValue(Address cell) {
        for (String mention : Mentions.in(parser.text(cell))) {
            resolve(mention, cell)
                    .ifPresent(area -> area.downTo(lastRow()).cells().stream()
                            .filter(read -> !read.equals(cell))
                            .forEach(this::use));
        }
        if (current.varies) {
            current.obstacle = saved.problem(
                    cell,
                    "it depends on the variables. Move the part that does not depend on them to a cell of its own, or use plainer functions.");
            return ErrorEval.NA;
        } else if (current.changed) {
            throw saved.problem(
                    cell, "it depends on a cell that is changed. Use plainer functions, or change this cell itself.");
        }
        return Values.of(saved.standIn(cell));
    }
}

package leeway.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import leeway.formula.Scope.Mode;
import leeway.formula.call.ExcelFunction;
import leeway.formula.call.Site;
import leeway.formula.function.Library;
import leeway.formula.syntax.Parser;
import leeway.formula.syntax.Syntax;
import leeway.formula.syntax.Syntax.Call;
import leeway.formula.value.Algebra;
import leeway.formula.value.Cells;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.sheet.Area;
import leeway.sheet.CellFormula;
import leeway.sheet.DefinedName;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** One evaluation of one formula, by Excel's rules. The same code gives a number for fixed cells and a graph for varying ones. */
final class Evaluation {
    /** A difference below this share of its operands is rounding, which Excel clears from a formula's last step. */
    private static final double CANCELLED = 0x1p-50;

    private static final int DEEPEST_NAME = 1_000;
    private static final String FUNCTION_AS_VALUE = "_XLETA.";

    private final Formulas formulas;
    private final Cells cells;
    private final Site site;
    private @Nullable Syntax root;
    private int depth;
    private boolean disputed;
    private boolean linked;

    /** {@code extent} is the formula's own cells. */
    Evaluation(Formulas formulas, Cells cells, Algebra algebra, boolean compiling, Area extent) {
        this.formulas = formulas;
        this.cells = cells;
        site = new Site(formulas.book(), extent, algebra, compiling, this::indirect);
    }

    Site site() {
        return site;
    }

    /** Whether it met an IF over a range that spreadsheet programs read differently. */
    boolean wasDisputed() {
        return disputed;
    }

    /** Whether it read what this workbook remembers of another. */
    boolean wasLinked() {
        return linked;
    }

    /** What the formula's cells show: for an ordinary cell, an array of one. */
    Matrix result(CellFormula formula, boolean asArray) {
        root = formulas.tree(formula);
        Scope scope = new Scope(
                Place.of(site.book(), site.cells().at(0, 0), formula),
                asArray || formula instanceof CellFormula.Array ? Mode.ARRAY : Mode.CELL,
                Map.of());
        Value value = single(root, scope);
        Table table = Table.of(shownInCell(value));
        return (formula instanceof CellFormula.Array ? table : table.part(0, 0, 1, 1))
                .map(element ->
                        site.algebra().map(element, option -> option instanceof Scalar.Empty ? Scalar.of(0) : option));
    }

    private static Value shownInCell(Value value) {
        if (value instanceof Value.Lambda) {
            return ErrorCode.CALC;
        }
        return value instanceof Value.Union ? ErrorCode.VALUE : value;
    }

    /** As it comes: a reference stays a reference. */
    Value value(Syntax syntax, Scope scope) {
        try {
            if (syntax instanceof Syntax.Constant constant) {
                return constant.value();
            } else if (syntax instanceof Syntax.Reference reference) {
                linked |= reference.sheets() != null && reference.sheets().link() > 0;
                return ReferenceOperators.joined(scope.place().areas(reference).stream()
                        .map(area -> new Range(area, cells))
                        .toList());
            } else if (syntax instanceof Syntax.TablePart part) {
                return new Range(scope.place().area(part), cells);
            } else if (syntax instanceof Syntax.Name name) {
                return named(name, scope).orElse(ErrorCode.NAME);
            } else if (syntax instanceof Syntax.Invocation invocation) {
                return invoked(value(invocation.function(), scope), invocation.arguments(), scope);
            }
            return site.calling(((Call) syntax).name(), () -> called((Call) syntax, scope));
        } catch (ErrorValue error) {
            return error.fault();
        }
    }

    /** For a place that takes one value. An array stays, to be taken element by element. */
    Value single(Syntax syntax, Scope scope) {
        Value value = value(syntax, scope);
        if (scope.intersects() && value instanceof Range range && !range.isSingle()) {
            disputed |= scope.mode() == Mode.DISPUTED;
            return intersected(range);
        }
        return value;
    }

    private Value intersected(Range range) {
        int row =
                range.height() == 1 ? 0 : site.cells().firstRow() - range.area().firstRow();
        int column = range.width() == 1
                ? 0
                : site.cells().firstColumn() - range.area().firstColumn();
        return row >= 0 && row < range.height() && column >= 0 && column < range.width()
                ? range.part(row, column, 1, 1)
                : ErrorCode.VALUE;
    }

    /** A name of LET or LAMBDA comes first, then a defined name, then a table, and last a function that is passed as a value. */
    private Optional<Value> named(Syntax.Name name, Scope scope) {
        Value local = name.sheets() == null ? scope.local(name.name()) : null;
        if (local != null) {
            return Optional.of(local);
        }
        Place place = scope.place();
        DefinedName defined = place.name(name).orElse(null);
        if (defined != null) {
            Scope inside = new Scope(place.inside(defined), Mode.ARRAY, Map.of());
            return Optional.of(nested(() -> value(formulas.parsed(defined.formula()), inside)));
        }
        if (place.table(name.name()).isPresent()) {
            return Optional.of(value(new Syntax.TablePart(name.name(), Set.of(), List.of()), scope));
        }
        String capitals = name.name().toUpperCase(Locale.ROOT);
        if (!capitals.startsWith(FUNCTION_AS_VALUE)) {
            return Optional.empty();
        }
        String function = capitals.substring(FUNCTION_AS_VALUE.length());
        return Optional.of(new Value.Lambda(
                arguments -> function(function, arguments.size()).apply(arguments, site)));
    }

    /** Names and lambdas can refer to themselves. */
    Value nested(Supplier<Value> work) {
        try {
            if (++depth > DEEPEST_NAME) {
                throw site.compiling()
                        ? new NotCompilable("a LAMBDA that calls itself")
                        : new Unsupported("it uses a name that refers to itself, or is nested too deeply");
            }
            return work.get();
        } finally {
            depth--;
        }
    }

    private Value invoked(Value function, List<Syntax> arguments, Scope scope) {
        if (function instanceof Value.Lambda lambda) {
            return lambda.body()
                    .apply(arguments.stream()
                            .map(argument -> value(argument, scope.in(Mode.ARRAY)))
                            .toList());
        }
        return function instanceof ErrorCode ? function : ErrorCode.VALUE;
    }

    private Value called(Call call, Scope scope) {
        List<Syntax> arguments = call.arguments();
        Value special = switch (call.name()) {
            case Syntax.BRACKETS -> value(arguments.get(0), scope);
            case Syntax.SPAN, Syntax.INTERSECT, Syntax.UNION -> new ReferenceOperators(this, cells).apply(call, scope);
            case "SINGLE" -> arguments.size() == 1 ? first(value(arguments.get(0), scope.in(Mode.ARRAY))) : null;
            default -> new Branches(this, arguments, scope).apply(call.name());
        };
        if (special != null) {
            return special;
        } else if (Library.find(call.name()) == null && !call.marked()) {
            Optional<Value> own = named(new Syntax.Name(null, call.name()), scope);
            if (own.isPresent()) {
                return invoked(own.get(), arguments, scope);
            }
        }
        Volatility.refuse(call.name(), site.cells().at(0, 0));
        return applied(call, function(call.name(), arguments.size()), scope);
    }

    private Value first(Value value) {
        return value instanceof Range range
                ? intersected(range)
                : Table.of(value).at(0);
    }

    private static ExcelFunction function(String name, int arguments) {
        ExcelFunction function = Library.find(name);
        if (name.equals(Precedents.GOOGLE_SHEETS)) {
            throw new Unsupported("it was exported from Google Sheets");
        } else if (function == null) {
            throw new Unsupported("it uses " + name);
        } else if (!function.signature().accepts(arguments)) {
            throw new Unsupported("it uses " + name + " with " + Words.count(arguments, "argument"));
        }
        return function;
    }

    @SuppressWarnings("ReferenceEquality")
    private Value applied(Call call, ExcelFunction function, Scope scope) {
        List<Value> values = new ArrayList<>(call.arguments().size());
        for (Syntax argument : call.arguments()) {
            values.add(
                    switch (function.signature().kindAt(values.size())) {
                        case VALUE -> single(argument, scope);
                        case CRITERION -> criterion(argument, scope);
                        case RANGE -> value(argument, scope);
                        case ARRAY -> value(argument, scope.forced());
                    });
        }
        Value result = function.apply(values, site);
        if (scope.intersects()
                && result instanceof Matrix numbers
                && (call.name().equals("ROW") || call.name().equals("COLUMN"))) {
            disputed |= scope.mode() == Mode.DISPUTED;
            return numbers.at(0);
        }
        boolean cancels = call == root
                && (call.name().equals("-") || call.name().equals("+"))
                && result instanceof Scalar.Numeric difference
                && Table.of(values.get(0)).at(0) instanceof Scalar.Numeric operand
                && Math.abs(difference.value()) < CANCELLED * Math.abs(operand.value());
        return cancels ? Scalar.of(0) : result;
    }

    /** A sign that is joined to a number which varies, as in {@code "<="&B5}, need not become a text. */
    private Value criterion(Syntax syntax, Scope scope) {
        if (!site.compiling() || !(syntax instanceof Call join && join.name().equals("&"))) {
            return single(syntax, scope);
        }
        List<Value> parts =
                join.arguments().stream().map(part -> single(part, scope)).toList();
        return Scalar.Signed.of(parts.get(0), parts.get(1))
                .orElseGet(() -> function("&", 2).apply(parts, site));
    }

    private Value indirect(String text) {
        Syntax syntax;
        try {
            syntax = Parser.parse(text);
        } catch (Unsupported notAReference) {
            return ErrorCode.REFERENCE;
        }
        if (text.matches("'?[^!]*\\[.*].*!.*")) {
            throw new Unsupported("it links to another workbook, which Leeway never opens");
        } else if (syntax.nodes().stream()
                .anyMatch(node -> node instanceof Call call && !Syntax.REFERENCE_OPERATORS.contains(call.name()))) {
            return ErrorCode.REFERENCE;
        }
        Value value = value(syntax, new Scope(Place.of(site.book(), site.cells().at(0, 0)), Mode.ARRAY, Map.of()));
        return value instanceof Range ? value : ErrorCode.REFERENCE;
    }
}

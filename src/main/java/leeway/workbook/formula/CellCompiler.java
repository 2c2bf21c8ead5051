package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import leeway.workbook.formula.Term.Fixed;
import leeway.workbook.formula.Term.Matrix;
import leeway.workbook.formula.Term.Single;
import leeway.workbook.formula.Term.Varying;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.usermodel.Cell;
import org.jspecify.annotations.Nullable;

/** Follows a formula through its cells and names, with the variables left unknown. Each cell is compiled once. */
final class CellCompiler {
    private final Calculator calculator;
    private final Map<Address, Single> compiled = new HashMap<>();
    private final Set<Address> underWay = new HashSet<>();
    private final Arithmetic arithmetic;
    private final Terms terms;
    private final Aggregates aggregates;
    private final Lookups lookups;

    CellCompiler(Calculator calculator, List<Address> variables, Graph graph) {
        this.calculator = calculator;
        arithmetic = new Arithmetic(graph);
        terms = new Terms(calculator, arithmetic, this::cell);
        aggregates = new Aggregates(terms, graph);
        lookups = new Lookups(terms, graph);
        for (int j = 0; j < variables.size(); j++) {
            compiled.put(variables.get(j), new Varying(Affine.slot(j), false));
        }
    }

    Single cell(Address cell) {
        Single known = compiled.get(cell);
        if (known != null) {
            return known;
        }
        Calculator.Working working = calculator.work(cell);
        if (!working.varies) {
            return new Fixed(working.value);
        }
        // The calculator saw only the branches that the starting values take.
        if (!underWay.add(cell)) {
            throw Calculator.circular(cell);
        }
        try {
            Single result = formula(cell);
            compiled.put(cell, result);
            return result;
        } finally {
            underWay.remove(cell);
        }
    }

    private Single formula(Address at) {
        Cell cell = Objects.requireNonNull(calculator.book().cell(at));
        boolean array = cell.isPartOfArrayFormulaGroup();
        Term term = compile(Syntax.of(calculator.parser().tokens(at), calculator.parser()), at, array);
        Single result = array
                ? element(
                        terms.matrix(term),
                        at.row() - cell.getArrayFormulaRange().getFirstRow(),
                        at.column() - cell.getArrayFormulaRange().getFirstColumn())
                : terms.single(term, at);
        if (result instanceof Varying varying) {
            return new Varying(varying.value(), varying.logical());
        }
        return result instanceof Fixed fixed
                        && (fixed.value() == BlankEval.instance || fixed.value() == MissingArgEval.instance)
                ? Fixed.of(0)
                : result;
    }

    private Term compile(Syntax syntax, Address at, boolean inArray) {
        if (syntax.name().isEmpty()) {
            EvaluationName name = calculator.parser().name(syntax.token(), at);
            return name != null && name.hasFormula()
                    ? compile(Syntax.of(name.getNameDefinition(), calculator.parser()), at, true)
                    : terms.of(calculator.evaluator().operand(at, syntax.token()));
        }
        List<Term> arguments = new ArrayList<>();
        for (Syntax argument : syntax.arguments()) {
            arguments.add(compile(argument, at, inArray || syntax.takesArray(arguments.size())));
            Syntax taken = arguments.size() == 1 ? branchTaken(syntax, arguments.get(0), at, inArray) : null;
            if (taken != null) {
                return compile(taken, at, inArray);
            }
        }
        return inArray
                ? overArrays(syntax, arguments, at)
                : call(syntax.name(), withSingles(syntax, arguments, false, term -> terms.single(term, at)), at);
    }

    /** The branch of an IF or a CHOOSE that every plan takes. The others need not even be workable. */
    private @Nullable Syntax branchTaken(Syntax syntax, Term selector, Address at, boolean inArray) {
        boolean isIf = syntax.name().equals("IF");
        if (!isIf && !syntax.name().equals("CHOOSE")) {
            return null;
        }
        if (inArray && terms.matrix(selector).values().size() > 1) {
            return null;
        }
        double value = terms.single(selector, at) instanceof Fixed fixed ? Values.number(fixed.value()) : Double.NaN;
        int position = isIf ? (value == 0 ? 2 : 1) : (int) value;
        return !Double.isNaN(value)
                        && position >= 1
                        && position < syntax.arguments().size()
                ? syntax.arguments().get(position)
                : null;
    }

    private Term overArrays(Syntax syntax, List<Term> arguments, Address at) {
        List<Term> arrays = withSingles(syntax, arguments, true, terms::matrix);
        int height = 1;
        int width = 1;
        for (int k = 0; k < arrays.size(); k++) {
            if (syntax.takesSingleValue(k, true) && arrays.get(k) instanceof Matrix matrix) {
                height = Math.max(height, matrix.height());
                width = Math.max(width, matrix.width());
            }
        }
        BiFunction<Integer, Integer, Term> one = (row, column) ->
                call(syntax.name(), withSingles(syntax, arrays, true, term -> element((Matrix) term, row, column)), at);
        return height * width == 1
                ? one.apply(0, 0)
                : Matrix.of(
                        height, width, one.andThen(term -> terms.matrix(term).at(0, 0)));
    }

    private static List<Term> withSingles(
            Syntax syntax, List<Term> arguments, boolean inArray, UnaryOperator<Term> change) {
        return IntStream.range(0, arguments.size())
                .mapToObj(k -> syntax.takesSingleValue(k, inArray) ? change.apply(arguments.get(k)) : arguments.get(k))
                .toList();
    }

    /** A single row or column is repeated as far as it is needed. */
    private static Single element(Matrix matrix, int row, int column) {
        int r = matrix.height() == 1 ? 0 : row;
        int c = matrix.width() == 1 ? 0 : column;
        return r < matrix.height() && c < matrix.width() ? matrix.at(r, c) : new Fixed(ErrorEval.NA);
    }

    private Term call(String name, List<Term> arguments, Address at) {
        if (name.equals("IF") && arguments.get(0) instanceof Fixed) {
            return Objects.requireNonNull(arithmetic.apply(name, singles(arguments, at)));
        }
        Term result = terms.byPoi(name, arguments, at);
        result = result != null ? result : aggregates.apply(name, arguments, at);
        result = result != null ? result : lookups.apply(name, arguments, at);
        if (result == null
                && arguments.stream()
                        .allMatch(argument -> terms.matrix(argument).values().size() == 1)) {
            result = arithmetic.apply(name, singles(arguments, at));
        }
        if (result == null) {
            throw new NotCompilable(name);
        }
        return result;
    }

    private List<Single> singles(List<Term> arguments, Address at) {
        return arguments.stream().map(argument -> terms.single(argument, at)).toList();
    }
}

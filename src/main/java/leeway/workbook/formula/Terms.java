package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import leeway.workbook.cells.Address;
import leeway.workbook.formula.Term.Choice;
import leeway.workbook.formula.Term.Fixed;
import leeway.workbook.formula.Term.Matrix;
import leeway.workbook.formula.Term.Single;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** Reads ranges as terms, and hands POI whatever does not depend on the variables. */
final class Terms {
    private final Calculator calculator;
    private final Arithmetic arithmetic;
    private final Function<Address, Single> cells;

    Terms(Calculator calculator, Arithmetic arithmetic, Function<Address, Single> cells) {
        this.calculator = calculator;
        this.arithmetic = arithmetic;
        this.cells = cells;
    }

    Matrix matrix(Term term) {
        if (term instanceof Area whole) {
            boolean wholeColumns = whole.height() >= SpreadsheetVersion.EXCEL97.getMaxRows();
            Area area = wholeColumns ? whole.downTo(calculator.lastRow()) : whole;
            return Matrix.of(area.height(), area.width(), (row, column) -> cells.apply(area.at(row, column)));
        }
        return term instanceof Single single ? new Matrix(1, 1, List.of(single)) : (Matrix) term;
    }

    /** Where one value is wanted, Excel takes the cell of a range that is in line with the formula. */
    Single single(Term term, Address at) {
        if (term instanceof Area area) {
            int row = area.height() == 1 ? 0 : at.row() - area.firstRow();
            int column = area.width() == 1 ? 0 : at.column() - area.firstColumn();
            boolean inLine = row >= 0 && row < area.height() && column >= 0 && column < area.width();
            return inLine ? cells.apply(area.at(row, column)) : new Fixed(ErrorEval.VALUE_INVALID);
        }
        return matrix(term).at(0, 0);
    }

    Term of(ValueEval value) {
        List<Area> areas = calculator.evaluator().areas(value);
        if (areas.size() == 1) {
            return areas.get(0);
        } else if (!areas.isEmpty()) {
            List<Single> stacked = areas.stream()
                    .flatMap(area -> matrix(area).values().stream())
                    .toList();
            return new Matrix(stacked.size(), 1, stacked);
        } else if (value instanceof AreaEval array) {
            return Matrix.of(
                    array.getHeight(),
                    array.getWidth(),
                    (row, column) -> new Fixed(array.getRelativeValue(row, column)));
        }
        return value instanceof NumberEval number ? Fixed.of(number.getNumberValue()) : new Fixed(value);
    }

    /** The result of a call, if POI can give it without reading a variable; otherwise null. */
    @Nullable
    Term byPoi(String name, List<Term> arguments, Address at) {
        List<Term> open =
                arguments.stream().filter(argument -> !isFixed(argument)).toList();
        if (open.size() == 1 && open.get(0) instanceof Choice choice) {
            return tabulated(name, arguments, choice, at);
        } else if (!open.isEmpty()) {
            return null;
        }
        ValueEval[] values = arguments.stream().map(this::value).toArray(ValueEval[]::new);
        Calculator.Working working;
        try {
            working = calculator.watch(() -> calculator.evaluator().call(name, values, at));
        } catch (FormulaProblem problem) {
            throw problem;
        } catch (RuntimeException beyondPoi) {
            return null;
        }
        return working.varies ? null : of(working.value);
    }

    /** A function of a choice is a choice among its results. */
    private @Nullable Term tabulated(String name, List<Term> arguments, Choice choice, Address at) {
        List<Single> results = new ArrayList<>();
        for (Fixed option : choice.options()) {
            Term result = byPoi(
                    name,
                    arguments.stream()
                            .map(argument -> argument instanceof Choice ? option : argument)
                            .toList(),
                    at);
            if (result == null || matrix(result).values().size() > 1) {
                return null;
            }
            results.add(single(result, at));
        }
        return name.startsWith("IFERROR") || name.startsWith("IS")
                ? null
                : arithmetic.select(choice.position(), results);
    }

    private static boolean isFixed(Term term) {
        return term instanceof Matrix matrix
                ? matrix.values().stream().allMatch(Fixed.class::isInstance)
                : term instanceof Fixed || term instanceof Area;
    }

    private ValueEval value(Term term) {
        if (term instanceof Matrix matrix) {
            return new CacheAreaEval(
                    0,
                    0,
                    matrix.height() - 1,
                    matrix.width() - 1,
                    matrix.values().stream().map(this::value).toArray(ValueEval[]::new));
        }
        return term instanceof Area area ? calculator.evaluator().reference(area) : ((Fixed) term).value();
    }
}

package leeway.formula.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import leeway.formula.value.Algebra;
import leeway.formula.value.ErrorValue;
import leeway.formula.value.Matrix;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;

/** Applies a function of single values over arrays, as an array formula does. */
public final class Elementwise {
    private Elementwise() {}

    /** {@code single} tells the arguments that the function takes one value of. */
    public static Value apply(List<Value> arguments, IntPredicate single, Function<List<Value>, Value> function) {
        int height = 1;
        int width = 1;
        List<Table> spread = new ArrayList<>();
        for (int k = 0; k < arguments.size(); k++) {
            if (single.test(k) && arguments.get(k) instanceof Table table && !table.isSingle()) {
                height = Math.max(height, table.height());
                width = Math.max(width, table.width());
                spread.add(table);
            }
        }
        if (spread.isEmpty()) {
            Value result = applyAt(arguments, single, function, 0, 0);
            return result instanceof Scalar && isAnyArray(arguments, single) ? Table.of(result) : result;
        }
        int rows = height;
        int distinct = spread.stream()
                .mapToInt(table ->
                        table.height() == 1 || table.height() == rows ? table.distinctRows() : table.height() + 1)
                .max()
                .orElseThrow();
        return Matrix.of(
                height, width, distinct, (row, column) -> element(applyAt(arguments, single, function, row, column)));
    }

    /** An array of one stays an array, in which SUM passes over text and TRUE. */
    private static boolean isAnyArray(List<Value> arguments, IntPredicate single) {
        for (int k = 0; k < arguments.size(); k++) {
            if (arguments.get(k) instanceof Matrix && single.test(k)) {
                return true;
            }
        }
        return false;
    }

    private static Scalar element(Value result) {
        if (result instanceof Range range && !range.isSingle()) {
            throw new Unsupported("it makes an array of ranges");
        }
        return Algebra.caught(() ->
                result instanceof Scalar scalar ? scalar : Table.of(result).at(0, 0));
    }

    private static Value applyAt(
            List<Value> arguments, IntPredicate single, Function<List<Value>, Value> function, int row, int column) {
        Value[] singles = arguments.toArray(Value[]::new);
        for (int k = 0; k < singles.length; k++) {
            if (single.test(k) && !(singles[k] instanceof Scalar)) {
                singles[k] = singles[k] instanceof Table table ? table.stretched(row, column) : Scalar.ErrorCode.VALUE;
            }
        }
        try {
            return function.apply(Arrays.asList(singles));
        } catch (ErrorValue error) {
            return error.fault();
        }
    }
}

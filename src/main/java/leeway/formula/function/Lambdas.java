package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Matrix;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Table;
import leeway.formula.value.Value;

/** The functions that call a LAMBDA over an array. */
final class Lambdas {
    private Lambdas() {}

    static void define(Library library) {
        library.compiled("MAP", "a*a", in -> {
            List<Table> tables =
                    IntStream.range(0, in.count() - 1).mapToObj(in::table).toList();
            return Matrix.of(
                    tables.stream().mapToInt(Table::height).max().orElseThrow(),
                    tables.stream().mapToInt(Table::width).max().orElseThrow(),
                    (row, column) -> single(in.lambda(in.count() - 1)
                            .body()
                            .apply(tables.stream()
                                    .map(table -> element(table, row, column))
                                    .toList())));
        });
        library.compiled(
                "BYROW",
                "aa",
                in -> Matrix.of(
                        in.table(0).height(),
                        1,
                        (row, column) -> single(call(in.lambda(1), in.table(0).row(row)))));
        library.compiled(
                "BYCOL",
                "aa",
                in -> Matrix.of(
                        1,
                        in.table(0).width(),
                        (row, column) -> single(call(in.lambda(1), in.table(0).column(column)))));
        library.compiled("MAKEARRAY", "vva", Lambdas::madeArray);
        library.compiled("REDUCE", "aaa", in -> running(in).get(in.table(1).size()));
        library.compiled("SCAN", "aaa", in -> {
            List<Value> totals = running(in);
            return Matrix.of(
                    in.table(1).height(),
                    in.table(1).width(),
                    (row, column) -> single(totals.get(row * in.table(1).width() + column + 1)));
        });
    }

    /** The start, and then the total after each element. */
    private static List<Value> running(Arguments in) {
        Table table = in.table(1);
        List<Value> totals = new ArrayList<>(List.of(in.get(0)));
        for (int k = 0; k < table.size(); k++) {
            totals.add(call(in.lambda(2), totals.get(k), element(table, k / table.width(), k % table.width())));
        }
        return totals;
    }

    /** A cell of a range stays a reference. */
    private static Value element(Table table, int row, int column) {
        if (row >= table.height() || column >= table.width()) {
            return Scalar.ErrorCode.NOT_AVAILABLE;
        }
        return table instanceof Range ? table.part(row, column, 1, 1) : table.at(row, column);
    }

    private static Value call(Value.Lambda lambda, Value... arguments) {
        return lambda.body().apply(List.of(arguments));
    }

    private static Scalar single(Value result) {
        Arguments.require(Table.of(result).isSingle(), Scalar.ErrorCode.CALC);
        return Table.of(result).at(0);
    }

    private static Value madeArray(Arguments in) {
        int rows = in.whole(0);
        int columns = in.whole(1);
        Arguments.require(rows >= 1 && columns >= 1, Scalar.ErrorCode.VALUE);
        return Matrix.of(
                rows, columns, (row, column) -> single(call(in.lambda(2), Scalar.of(row + 1), Scalar.of(column + 1))));
    }
}

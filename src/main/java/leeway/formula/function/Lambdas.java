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
        library.compiled("MAP(array as array, array_or_lambda... as array)", in -> {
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
                "BYROW(array as array, lambda as array)",
                in -> Matrix.of(
                        in.table("array").height(),
                        1,
                        (row, column) -> single(
                                call(in.lambda("lambda"), in.table("array").row(row)))));
        library.compiled(
                "BYCOL(array as array, lambda as array)",
                in -> Matrix.of(
                        1,
                        in.table("array").width(),
                        (row, column) -> single(
                                call(in.lambda("lambda"), in.table("array").column(column)))));
        library.compiled("MAKEARRAY(rows, cols, lambda as array)", Lambdas::madeArray);
        library.compiled(
                "REDUCE(initial_value as array, array as array, lambda as array)",
                in -> running(in).get(in.table("array").size()));
        library.compiled("SCAN(initial_value as array, array as array, lambda as array)", in -> {
            List<Value> totals = running(in);
            return Matrix.of(
                    in.table("array").height(),
                    in.table("array").width(),
                    (row, column) -> single(totals.get(row * in.table("array").width() + column + 1)));
        });
    }

    /** The start, and then the total after each element. */
    private static List<Value> running(Arguments in) {
        Table table = in.table("array");
        List<Value> totals = new ArrayList<>(List.of(in.get("initial_value")));
        for (int k = 0; k < table.size(); k++) {
            totals.add(call(in.lambda("lambda"), totals.get(k), element(table, k / table.width(), k % table.width())));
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
        int rows = in.whole("rows");
        int columns = in.whole("cols");
        Arguments.require(rows >= 1 && columns >= 1, Scalar.ErrorCode.VALUE);
        return Matrix.of(
                rows,
                columns,
                (row, column) -> single(call(in.lambda("lambda"), Scalar.of(row + 1), Scalar.of(column + 1))));
    }
}

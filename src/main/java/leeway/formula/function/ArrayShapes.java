package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;

/** The functions that make, cut, sort and stack arrays. They only move values about, so what is linear stays linear. */
final class ArrayShapes {
    private ArrayShapes() {}

    static void define(Library library) {
        library.compiled("TRANSPOSE(array as array)", in -> in.table("array").transposed());
        library.compiled("SEQUENCE([rows], [columns], [start], [step])", in -> {
            int width = in.whole("columns", 1);
            require(in.whole("rows", 1) >= 0 && width >= 0, ErrorCode.VALUE);
            Affine start = in.has("start") ? in.affine("start") : Affine.of(1);
            Affine step = in.has("step") ? in.affine("step") : Affine.of(1);
            return Matrix.of(
                    in.whole("rows", 1),
                    width,
                    (row, column) -> Scalar.of(start.plus(step.times(row * width + column))));
        });
        library.compiled("MUNIT(dimension)", in -> identity(in.whole("dimension")));
        library.compiled("FILTER(array as array, include as array, [if_empty as array])", ArrayShapes::filter);
        library.compiled(
                "SORT(array as array, [sort_index as array], [sort_order], [by_col])",
                in -> along(in.table("array"), in.truth("by_col", false), table -> sort(in, table)));
        library.compiled(
                "SORTBY(array as array, by_array1 as array, [sort_order...], [by_array... as array])",
                ArrayShapes::sortBy);
        library.compiled(
                "UNIQUE(array as array, [by_col], [exactly_once])",
                in -> along(
                        in.table("array"),
                        in.truth("by_col", false),
                        table -> unique(table, in.truth("exactly_once", false))));
        library.compiled("TAKE(array as array, rows, [columns])", in -> cut(in, true));
        library.compiled("DROP(array as array, rows, [columns])", in -> cut(in, false));
        library.compiled("CHOOSEROWS(array as array, row_num... as array)", in -> chosen(in, in.table("array")));
        library.compiled(
                "CHOOSECOLS(array as array, col_num... as array)",
                in -> along(in.table("array"), true, table -> chosen(in, table)));
        library.compiled(
                "VSTACK(array... as array)",
                in -> stacked(in.values().stream().map(Table::of).toList()));
        library.compiled(
                "HSTACK(array... as array)",
                in -> stacked(in.values().stream()
                                .<Table>map(value -> Table.of(value).transposed())
                                .toList())
                        .transposed());
        library.compiled("TOCOL(array as array, [ignore], [scan_by_column])", ArrayShapes::listed);
        library.compiled(
                "TOROW(array as array, [ignore], [scan_by_column])",
                in -> listed(in).transposed());
        library.compiled("WRAPROWS(vector as array, wrap_count, [pad_with])", ArrayShapes::wrapped);
        library.compiled(
                "WRAPCOLS(vector as array, wrap_count, [pad_with])",
                in -> wrapped(in).transposed());
        Lambdas.define(library);
    }

    /** Does to the columns what is written for rows. */
    private static Table along(Table table, boolean columns, UnaryOperator<Table> change) {
        return columns ? change.apply(table.transposed()).transposed() : change.apply(table);
    }

    private static Table rows(Table table, List<Integer> rows) {
        return Matrix.of(rows.size(), table.width(), (row, column) -> table.at(rows.get(row), column));
    }

    private static Value filter(Arguments in) {
        Table table = in.table("array");
        Table tests = in.table("include");
        boolean down = tests.width() == 1 && tests.height() == table.height();
        require(down || (tests.height() == 1 && tests.width() == table.width()), ErrorCode.VALUE);
        int end = Coercion.truth(tests.at(tests.distinctSize() - 1)) ? tests.size() : tests.distinctSize();
        List<Integer> kept = IntStream.range(0, end)
                .filter(k -> Coercion.truth(tests.at(k)))
                .boxed()
                .toList();
        return kept.isEmpty() && in.has("if_empty")
                ? in.get("if_empty")
                : along(table, !down, lines -> rows(lines, kept));
    }

    private static Table sort(Arguments in, Table table) {
        Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
        for (Scalar key : in.has("sort_index") ? in.table("sort_index").values() : List.of(Scalar.of(1))) {
            int column = (int) Coercion.number(key, in.dates());
            require(column >= 1 && column <= table.width(), ErrorCode.VALUE);
            order = order.thenComparing(by(table.column(column - 1), in.whole("sort_order", 1)));
        }
        return sorted(table, order);
    }

    private static Value sortBy(Arguments in) {
        boolean down = in.table("by_array1").width() == 1;
        return along(in.table("array"), !down, table -> {
            Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
            for (int k = 1; k < in.count(); k += 2) {
                require(in.table(k).isVector() && in.table(k).size() == table.height(), ErrorCode.VALUE);
                order = order.thenComparing(by(in.table(k), in.whole(k + 1, 1)));
            }
            return sorted(table, order);
        });
    }

    private static Table sorted(Table table, Comparator<Integer> order) {
        return rows(
                table, IntStream.range(0, table.height()).boxed().sorted(order).toList());
    }

    /** Errors come after all values, and blanks come last whichever way the rest go. */
    private static Comparator<Integer> by(Table keys, int direction) {
        require(Math.abs(direction) == 1, ErrorCode.VALUE);
        List<Scalar> values = keys.values().stream().map(ArrayShapes::known).toList();
        Comparator<Scalar> rising = Comparator.<Scalar, Boolean>comparing(ErrorCode.class::isInstance)
                .thenComparing((a, b) -> a instanceof ErrorCode ? 0 : Coercion.compare(a, b));
        return Comparator.comparing(
                values::get,
                Comparator.<Scalar, Boolean>comparing(Scalar.Empty.class::isInstance)
                        .thenComparing(direction > 0 ? rising : rising.reversed()));
    }

    private static Scalar known(Scalar value) {
        if (!value.isFixed()) {
            throw new NotCompilable("a sorting or a sifting of values that change");
        }
        return value;
    }

    private static Table unique(Table table, boolean onlyOnce) {
        Map<List<Scalar>, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.height(); row++) {
            groups.computeIfAbsent(
                            table.row(row).values().stream()
                                    .map(value -> known(value) instanceof Scalar.Text text
                                            ? Scalar.of(text.text().toLowerCase(Locale.ROOT))
                                            : value)
                                    .toList(),
                            unused -> new ArrayList<>())
                    .add(row);
        }
        return rows(
                table,
                groups.values().stream()
                        .filter(group -> !onlyOnce || group.size() == 1)
                        .map(group -> group.get(0))
                        .toList());
    }

    private static Value cut(Arguments in, boolean takes) {
        Table table = in.table("array");
        int rows = in.whole("rows", takes ? table.height() : 0);
        int columns = in.whole("columns", takes ? table.width() : 0);
        int height = takes ? Math.min(Math.abs(rows), table.height()) : table.height() - Math.abs(rows);
        int width = takes ? Math.min(Math.abs(columns), table.width()) : table.width() - Math.abs(columns);
        require(height > 0 && width > 0, ErrorCode.CALC);
        return table.part(
                (rows < 0) == takes ? table.height() - height : 0,
                (columns < 0) == takes ? table.width() - width : 0,
                height,
                width);
    }

    private static Table chosen(Arguments in, Table table) {
        return rows(
                table,
                Arrays.stream(in.from(1).numbers())
                        .mapToObj(number -> {
                            int row = (int) number;
                            require(row != 0 && Math.abs(row) <= table.height(), ErrorCode.VALUE);
                            return row > 0 ? row - 1 : table.height() + row;
                        })
                        .toList());
    }

    private static Table stacked(List<Table> tables) {
        List<Table> rows = tables.stream()
                .flatMap(table -> IntStream.range(0, table.height()).mapToObj(table::row))
                .toList();
        return Matrix.of(
                rows.size(),
                tables.stream().mapToInt(Table::width).max().orElseThrow(),
                (row, column) -> column < rows.get(row).width() ? rows.get(row).at(column) : ErrorCode.NOT_AVAILABLE);
    }

    private static Table listed(Arguments in) {
        int skipped = in.whole("ignore", 0);
        return Matrix.column((in.truth("scan_by_column", false)
                        ? in.table("array").transposed()
                        : in.table("array"))
                .values().stream()
                        .filter(value -> skipped == 0
                                || !(((skipped & 1) != 0 && known(value) == Scalar.Empty.BLANK)
                                        || ((skipped & 2) != 0 && known(value) instanceof ErrorCode)))
                        .toList());
    }

    private static Table wrapped(Arguments in) {
        Table list = in.table("vector");
        int width = in.whole("wrap_count");
        require(list.isVector(), ErrorCode.VALUE);
        require(width >= 1);
        Scalar padding = in.has("pad_with") ? in.scalar("pad_with") : ErrorCode.NOT_AVAILABLE;
        return Matrix.of(
                (list.size() - 1) / width + 1,
                width,
                (row, column) -> row * width + column < list.size() ? list.at(row * width + column) : padding);
    }

    private static Value identity(int dimension) {
        Arguments.require(dimension >= 1, ErrorCode.VALUE);
        return Matrix.of(dimension, dimension, (row, column) -> Scalar.of(row == column ? 1 : 0));
    }
}

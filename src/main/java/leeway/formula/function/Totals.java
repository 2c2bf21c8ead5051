package leeway.formula.function;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.value.Algebra;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.sheet.Book;

/** Sums, counts and extremes of ranges. */
final class Totals {
    /** By the numbers that SUBTOTAL and AGGREGATE give them. */
    private static final List<String> NUMBERED = List.of(
            "AVERAGE",
            "COUNT",
            "COUNTA",
            "MAX",
            "MIN",
            "PRODUCT",
            "STDEV",
            "STDEVP",
            "SUM",
            "VAR",
            "VARP",
            "MEDIAN",
            "MODE",
            "LARGE",
            "SMALL",
            "PERCENTILE",
            "QUARTILE",
            "PERCENTILE.EXC",
            "QUARTILE.EXC");

    private static final int LAST_SUBTOTAL = 11;
    private static final int FIRST_WITH_A_RANK = 14;

    private Totals() {}

    static void define(Library library) {
        library.compiled("SUM(number... as range)", Totals::sum);
        library.compiled(
                "SUMSQ(number... as range)",
                in -> Scalar.of(Affine.sum(addends(in).stream()
                        .map(x -> in.algebra().graph().product(x, x))
                        .toList())));
        library.compiled("SUMPRODUCT(array... as array)", Totals::sumOfProducts);
        library.compiled("AVERAGE(number... as range)", Totals::average);
        library.compiled(
                "PRODUCT(number... as range)",
                in -> ofNumbers(
                        in,
                        (algebra, x) ->
                                x.stream().reduce(algebra.graph()::product).orElse(Affine.of(0))));
        library.compiled(
                "MIN(number... as range)",
                in -> ofNumbers(
                        in,
                        (algebra, x) ->
                                x.size() < 2 ? Affine.sum(x) : algebra.graph().least(x)));
        library.compiled(
                "MAX(number... as range)",
                in -> ofNumbers(
                        in,
                        (algebra, x) ->
                                x.size() < 2 ? Affine.sum(x) : algebra.graph().greatest(x)));
        library.compiled("COUNT(value... as range)", in -> count(in, in.flattened(), Scalar::isNumber, false));
        library.compiled(
                "COUNTA(value... as range)",
                in -> count(in, in.flattened(UnaryOperator.identity()), value -> value != Scalar.Empty.BLANK, true));
        library.compiled("SUBTOTAL(function_num, ref... as range)", Totals::subtotal);
        library.compiled("AGGREGATE(function_num, options, ref... as array)", Totals::aggregate);
        library.compiled("MMULT(array1 as array, array2 as array)", Totals::matrixProduct);
        library.compiled(
                "SUMXMY2(array_x as array, array_y as array)",
                in -> ofPairs(in, (x, y) -> {
                    Affine difference = x.minus(y);
                    return in.algebra().graph().product(difference, difference);
                }));
        library.compiled(
                "SUMX2MY2(array_x as array, array_y as array)",
                in -> ofPairs(in, (x, y) -> in.algebra().graph().product(x.minus(y), x.plus(y))));
        library.compiled(
                "SUMX2PY2(array_x as array, array_y as array)",
                in -> ofPairs(
                        in,
                        (x, y) -> in.algebra()
                                .graph()
                                .product(x, x)
                                .plus(in.algebra().graph().product(y, y))));
    }

    private static Scalar sum(Arguments in) {
        List<Affine> addends = new ArrayList<>();
        for (Value value : in.values()) {
            if (value instanceof Range range) {
                addends.add(RunningTotal.over(
                        "SUM",
                        List.of(range),
                        position -> in.algebra().addend(range.at(position)),
                        in.algebra().graph()));
            } else {
                addends.addAll(addends(in.with(List.of(value))));
            }
        }
        return Scalar.of(addends.size() == 1 ? addends.get(0) : Affine.sum(addends));
    }

    private static Scalar average(Arguments in) {
        if (in.count() == 1 && in.values().get(0) instanceof Range range) {
            IntFunction<Affine> one = k -> Affine.of(range.at(k).isNumber() ? 1 : 0);
            // One cell that is a number only for some plans spoils the count.
            IntFunction<Affine> counted = k -> isDoubtful(range.at(k)) ? Affine.of(Double.NaN) : one.apply(k);
            Affine count = RunningTotal.over(
                    "COUNT", List.of(range), counted, in.algebra().graph());
            if (count.constant() > 0) {
                return Scalar.of(Operators.quotient(in.algebra(), in.algebra().number(sum(in)), count));
            }
        }
        return ofNumbers(in, (algebra, x) -> Operators.quotient(algebra, Affine.sum(x), Affine.of(x.size())));
    }

    private static List<Affine> addends(Arguments in) {
        return in.flattened().stream().map(in.algebra()::addend).toList();
    }

    /** A function of the numbers in its arguments. If a plan decides which are numbers, it is called for each plan. */
    private static Scalar ofNumbers(Arguments in, BiFunction<Algebra, List<Affine>, Affine> function) {
        List<Scalar> values = in.flattened();
        values.forEach(in.algebra()::noteIfText);
        if (values.stream().anyMatch(Totals::isDoubtful)) {
            return BlackBox.number(in, fixed -> ofNumbers(fixed, function));
        }
        return Scalar.of(function.apply(
                in.algebra(),
                values.stream()
                        .filter(value -> value.isNumber() || value instanceof ErrorCode)
                        .map(in.algebra()::number)
                        .toList()));
    }

    static boolean isDoubtful(Scalar value) {
        return !value.isFixed() && !value.isNumber();
    }

    private static Scalar count(Arguments in, List<Scalar> values, Predicate<Scalar> counts, boolean errorsCount) {
        return Scalar.of(Affine.sum(values.stream()
                .map(value -> in.algebra()
                        .recover(
                                value,
                                sound -> Scalar.of(counts.test(sound) ? 1 : 0),
                                () -> Scalar.of(errorsCount ? 1 : 0)))
                .map(in.algebra()::number)
                .toList()));
    }

    private static Scalar sumOfProducts(Arguments in) {
        List<Table> factors = IntStream.range(0, in.count()).mapToObj(in::table).toList();
        Arguments.require(
                factors.stream()
                        .noneMatch(factor -> factor instanceof Range
                                && factor.isSingle()
                                && (factor.at(0) instanceof Scalar.Text || factor.at(0) instanceof Scalar.Empty)),
                ErrorCode.VALUE);
        return Scalar.of(RunningTotal.over(
                "SUMPRODUCT",
                factors,
                position -> factors.stream()
                        .map(factor -> in.algebra().addend(factor.at(position)))
                        .reduce(in.algebra().graph()::product)
                        .orElseThrow(),
                in.algebra().graph()));
    }

    /** The sum of a term for each place of some tables, which must have one shape. Repeated rows are worked out once. */
    static Affine sumOver(List<Table> tables, IntFunction<Affine> term) {
        Table first = tables.get(0);
        Arguments.require(tables.stream().allMatch(first::hasShapeOf), ErrorCode.VALUE);
        int size = tables.stream().mapToInt(Table::distinctSize).max().orElseThrow();
        int repeats = first.height() - size / first.width() + 1;
        List<Affine> terms = new ArrayList<>();
        for (int position = 0; position < size; position++) {
            Affine one = term.apply(position);
            if (!one.isConstant() || one.constant() != 0) {
                terms.add(repeats > 1 && position >= size - first.width() ? one.times(repeats) : one);
            }
        }
        return Affine.sum(terms);
    }

    private static Scalar ofPairs(Arguments in, BinaryOperator<Affine> term) {
        List<Scalar> xs = in.table("array_x").values();
        List<Scalar> ys = in.table("array_y").values();
        Arguments.require(xs.size() == ys.size(), ErrorCode.NOT_AVAILABLE);
        List<Affine> terms = new ArrayList<>();
        for (int k = 0; k < xs.size(); k++) {
            if (isDoubtful(xs.get(k)) || isDoubtful(ys.get(k))) {
                throw new NotCompilable("cells that are numbers for some plans only");
            }
            Affine pair =
                    term.apply(in.algebra().addend(xs.get(k)), in.algebra().addend(ys.get(k)));
            if (xs.get(k).isNumber() && ys.get(k).isNumber()) {
                terms.add(pair);
            }
        }
        return terms.isEmpty() ? ErrorCode.DIVISION : Scalar.of(Affine.sum(terms));
    }

    private static Value matrixProduct(Arguments in) {
        UnaryOperator<Scalar> numeric = value -> in.algebra()
                .map(value, option -> option.isNumber() || option instanceof ErrorCode ? option : ErrorCode.VALUE);
        Table left = in.table("array1").map(numeric);
        Table right = in.table("array2").map(numeric);
        Arguments.require(left.width() == right.height(), ErrorCode.VALUE);
        return Matrix.of(
                left.height(),
                right.width(),
                (row, column) -> Scalar.of(Affine.sum(IntStream.range(0, left.width())
                        .mapToObj(k -> in.algebra()
                                .graph()
                                .product(
                                        in.algebra().number(left.at(row, k)),
                                        in.algebra().number(right.at(k, column))))
                        .toList())));
    }

    private static Value subtotal(Arguments in) {
        int code = in.whole("function_num");
        Arguments.require(
                code >= 1 && code <= 100 + LAST_SUBTOTAL && code % 100 >= 1 && code % 100 <= LAST_SUBTOTAL,
                ErrorCode.VALUE);
        List<Value> kept = in.from(1).values().stream()
                .map(value -> visible(in, value, code > 100, true, true))
                .toList();
        return Library.get(NUMBERED.get(code % 100 - 1)).apply(in.with(kept));
    }

    private static Value aggregate(Arguments in) {
        int code = in.whole("function_num");
        int options = in.whole("options");
        Arguments.require(
                code >= 1
                        && code <= NUMBERED.size()
                        && options >= 0
                        && options <= 7
                        && (code < FIRST_WITH_A_RANK || in.count() == 4),
                ErrorCode.VALUE);
        List<Value> kept = new ArrayList<>(in.from(2).values());
        for (int k = 0; k < (code < FIRST_WITH_A_RANK ? kept.size() : 1); k++) {
            Value values = visible(in, kept.get(k), (options & 1) != 0, false, options < 4);
            kept.set(
                    k,
                    (options & 2) == 0
                            ? values
                            : Table.of(values)
                                    .map(value ->
                                            in.algebra().recover(value, sound -> sound, () -> Scalar.Empty.BLANK)));
        }
        return Library.get(NUMBERED.get(code - 1)).apply(in.with(kept));
    }

    private static Value visible(
            Arguments in, Value value, boolean skipsHidden, boolean skipsFiltered, boolean skipsSubtotals) {
        Book book = in.site().book();
        List<Scalar> kept = new ArrayList<>(List.of(Scalar.Empty.BLANK));
        for (Table table : Arguments.tables(value)) {
            if (!(table instanceof Range range)) {
                kept.addAll(table.filledValues());
                continue;
            }
            String sheet = range.area().sheet();
            BitSet hidden = skipsHidden || (skipsFiltered && book.isFiltered(sheet))
                    ? book.view(sheet).hiddenRows()
                    : new BitSet();
            range.area().part(0, 0, range.distinctRows(), range.width()).cells().stream()
                    .filter(cell -> !hidden.get(cell.row())
                            && !(skipsSubtotals && range.cells().isSubtotal(cell)))
                    .forEach(cell -> kept.add(range.cells().value(cell)));
        }
        return Matrix.column(kept);
    }
}

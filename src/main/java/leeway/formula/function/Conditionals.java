package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Algebra;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.graph.Affine;

/** SUMIF and its kin, which total the cells that meet criteria, and DSUM and its kin, which read them from a table. */
final class Conditionals {
    private static final Affine NONE = Affine.of(0);

    /** The cells to total, and the ranges that are tested for each of them. */
    private record Selection(Arguments in, Table totalled, List<Table> tested, List<Criterion> criteria) {
        /** {@code tests} are ranges and criteria in turn. */
        static Selection of(Table totalled, Arguments tests) {
            Arguments.require(tests.count() % 2 == 0, ErrorCode.VALUE);
            return new Selection(
                    tests,
                    totalled,
                    IntStream.range(0, tests.count() / 2)
                            .mapToObj(k -> tests.table(2 * k))
                            .toList(),
                    IntStream.range(0, tests.count() / 2)
                            .mapToObj(k -> Criterion.of(tests.scalar(2 * k + 1), tests.dates()))
                            .toList());
        }

        /** SUMIF takes only the corner of its last range, and the size of its first. */
        static Selection ofOne(Arguments in) {
            Table tested = in.table("range");
            return of(
                    in.has(2) ? in.range(2).part(0, 0, tested.height(), tested.width()) : tested,
                    in.with(in.values().subList(0, 2)));
        }

        static Selection ofSeveral(Arguments in) {
            return of(in.table(0), in.from(1));
        }

        /** 1 if every criterion is met at a position, and else 0. */
        Affine passes(int position) {
            Affine all = Affine.of(1);
            for (int k = 0; k < tested.size() && !isZero(all); k++) {
                all = in.algebra()
                        .graph()
                        .product(all, criteria.get(k).indicator(tested.get(k).at(position), in));
            }
            return all;
        }

        List<Table> tables() {
            return Stream.concat(Stream.of(totalled), tested.stream()).toList();
        }

        /** A cell that is not selected is not read, so its error does no harm. */
        Affine sum(Function<Scalar, Affine> term) {
            return Totals.sumOver(tables(), position -> {
                Affine passes = passes(position);
                if (passes.isConstant()) {
                    return isZero(passes) ? NONE : term.apply(totalled.at(position));
                }
                return in.algebra()
                        .number(in.algebra()
                                .branch(
                                        Algebra.logical(passes),
                                        Algebra.caught(() -> Scalar.of(term.apply(totalled.at(position)))),
                                        Scalar.of(0)));
            });
        }

        Scalar total() {
            return Scalar.of(sum(in.algebra()::addend));
        }

        Scalar average() {
            Affine count = sum(value -> in.algebra()
                    .number(in.algebra()
                            .recover(value, sound -> Scalar.of(sound.isNumber() ? 1 : 0), () -> Scalar.of(0))));
            return Scalar.of(Operators.quotient(in.algebra(), sum(in.algebra()::addend), count));
        }

        Value extreme(String function) {
            Arguments.require(tested.stream().allMatch(totalled::hasShapeOf), ErrorCode.VALUE);
            List<Scalar> selected = IntStream.range(
                            0,
                            tables().stream()
                                    .mapToInt(Table::distinctSize)
                                    .max()
                                    .orElseThrow())
                    .mapToObj(position -> {
                        Affine passes = passes(position);
                        return isZero(passes)
                                ? Scalar.Empty.BLANK
                                : in.algebra()
                                        .branch(Algebra.logical(passes), totalled.at(position), Scalar.Empty.BLANK);
                    })
                    .toList();
            return Library.get(function).apply(in.with(List.of(Matrix.column(selected))));
        }
    }

    private Conditionals() {}

    static void define(Library library) {
        library.compiled(
                "SUMIF(range as range, criteria, [sum_range as range])",
                in -> Selection.ofOne(in).total());
        library.compiled(
                "SUMIFS(sum_range as range, criteria_range... as range, criteria...)",
                in -> Selection.ofSeveral(in).total());
        library.compiled(
                "AVERAGEIF(range as range, criteria, [average_range as range])",
                in -> Selection.ofOne(in).average());
        library.compiled(
                "AVERAGEIFS(average_range as range, criteria_range... as range, criteria...)",
                in -> Selection.ofSeveral(in).average());
        library.compiled(
                "MAXIFS(max_range as range, criteria_range... as range, criteria...)",
                in -> Selection.ofSeveral(in).extreme("MAX"));
        library.compiled(
                "MINIFS(min_range as range, criteria_range... as range, criteria...)",
                in -> Selection.ofSeveral(in).extreme("MIN"));
        library.compiled("COUNTIF COUNTIFS(criteria_range... as range, criteria...)", Conditionals::count);
        library.compiled("COUNTBLANK(range as range)", in -> count(in.with(List.of(in.table("range"), Scalar.of("")))));
        for (String function : List.of(
                "SUM", "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "VAR", "VARP")) {
            library.compiled(
                    "D" + function + "(database as range, field, criteria as range)",
                    in -> Library.get(function)
                            .apply(in.with(List.of(
                                    Matrix.column(Stream.concat(Stream.of(Scalar.Empty.BLANK), records(in).stream())
                                            .toList())))));
        }
        library.compiled("DGET(database as range, field, criteria as range)", in -> {
            List<Scalar> found = records(in);
            if (found.size() == 1) {
                return found.get(0);
            }
            return found.isEmpty() ? ErrorCode.VALUE : ErrorCode.NUMBER;
        });
    }

    private static boolean isZero(Affine value) {
        return value.isConstant() && value.constant() == 0;
    }

    private static Scalar count(Arguments in) {
        Selection selection = Selection.of(in.table(0), in);
        return Scalar.of(Totals.sumOver(selection.tested(), selection::passes));
    }

    /** One field of each record that meets all the criteria in some row of the criteria table. */
    private static List<Scalar> records(Arguments in) {
        Table data = in.table("database");
        Table tests = in.table("criteria");
        if (!in.has("field") || tests.height() < 2) {
            throw new Unsupported("it has a database function without a field or without criteria");
        }
        int field =
                in.scalar("field") instanceof Scalar.Text ? columnOf(data, in.scalar("field")) : in.whole("field") - 1;
        Arguments.require(field >= 0 && field < data.width(), ErrorCode.VALUE);
        List<Scalar> found = new ArrayList<>();
        for (int row = 1; row < data.distinctRows(); row++) {
            if (meetsSomeLine(in, data, row, tests)) {
                found.add(data.at(row, field));
            }
        }
        return found;
    }

    private static boolean meetsSomeLine(Arguments in, Table data, int row, Table tests) {
        for (int line = 1; line < tests.distinctRows(); line++) {
            boolean meetsAll = true;
            for (int column = 0; column < tests.width() && meetsAll; column++) {
                meetsAll = meets(in, data, row, tests.at(0, column), Coercion.checked(tests.at(line, column)));
            }
            if (meetsAll) {
                return true;
            }
        }
        return false;
    }

    private static int columnOf(Table data, Scalar heading) {
        return IntStream.range(0, data.width())
                .filter(column -> Coercion.equal(data.at(0, column), heading))
                .findFirst()
                .orElse(-1);
    }

    /** Here bare text finds whatever begins with it. */
    private static boolean meets(Arguments in, Table data, int row, Scalar heading, Scalar test) {
        if (Coercion.text(test).isEmpty()) {
            return true;
        }
        int column = columnOf(data, heading);
        if (column < 0) {
            throw new Unsupported("it has a database function whose criterion is a formula");
        } else if (!data.at(row, column).isFixed()) {
            throw new NotCompilable("a database function");
        }
        Criterion criterion = Criterion.of(test, in.dates());
        boolean isPrefix = !criterion.signed() && criterion.operand() instanceof Scalar.Text;
        return (isPrefix ? Criterion.of(Scalar.of(Coercion.text(test) + "*"), in.dates()) : criterion)
                .accepts(data.at(row, column));
    }
}

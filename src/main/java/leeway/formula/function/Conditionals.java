package leeway.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;

/** SUMIF and its kin, which total the cells that meet criteria, and DSUM and its kin, which read them from a table. */
final class Conditionals {

    private Conditionals() {}

    static void define(Library library) {
        library.compiled(
                "SUMIF(range as range, criteria as criterion, [sum_range as range])",
                in -> Selection.ofOne(in).total());
        library.compiled(
                "SUMIFS(sum_range as range, criteria_range... as range, criteria... as criterion)",
                in -> Selection.ofSeveral(in).total());
        library.compiled(
                "AVERAGEIF(range as range, criteria as criterion, [average_range as range])",
                in -> Selection.ofOne(in).average());
        library.compiled(
                "AVERAGEIFS(average_range as range, criteria_range... as range, criteria... as criterion)",
                in -> Selection.ofSeveral(in).average());
        library.compiled(
                "MAXIFS(max_range as range, criteria_range... as range, criteria... as criterion)",
                in -> Selection.ofSeveral(in).extreme(true));
        library.compiled(
                "MINIFS(min_range as range, criteria_range... as range, criteria... as criterion)",
                in -> Selection.ofSeveral(in).extreme(false));
        library.compiled("COUNTIF COUNTIFS(criteria_range... as range, criteria... as criterion)", Conditionals::count);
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

    private static Scalar count(Arguments in) {
        return Selection.of(in.table(0), in).count();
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

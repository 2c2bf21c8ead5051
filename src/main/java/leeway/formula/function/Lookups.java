package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.call.Arguments;
import leeway.formula.value.Matrix;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Numbers;
import leeway.formula.value.Picked;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Unsupported;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.graph.Meaning;
import leeway.graph.Operations;

/** The functions that find a value in a table, or take one from it. */
final class Lookups {
    private Lookups() {}

    static void define(Library library) {
        library.compiled("MATCH(lookup_value, lookup_array as range, [match_type])", Lookups::match);
        library.compiled(
                "XMATCH(lookup_value, lookup_array as array, [match_mode], [search_mode])",
                in -> found(in, modernSearch(in).position(in, in.scalar("lookup_value"), in.table("lookup_array"))));
        library.compiled(
                "VLOOKUP(lookup_value, table_array as range, index_num, [range_lookup])", in -> inTable(in, true));
        library.compiled(
                "HLOOKUP(lookup_value, table_array as range, index_num, [range_lookup])", in -> inTable(in, false));
        library.compiled("LOOKUP(lookup_value, lookup_vector as array, [result_vector as array])", Lookups::lookup);
        library.compiled(
                "XLOOKUP(lookup_value, lookup_array as array, return_array as array, [if_not_found as array], [match_mode], [search_mode])",
                Lookups::modernLookup);
        library.compiled("INDEX(array as array, row_num, [column_num], [area_num])", Lookups::index);
    }

    private static Scalar match(Arguments in) {
        double type = in.number("match_type", 1);
        if (in.get("lookup_array") instanceof Scalar typed) {
            return typed instanceof ErrorCode ? typed : ErrorCode.NOT_AVAILABLE;
        }
        Search search = switch ((int) Math.signum(type)) {
            case 0 -> Search.FIRST_EQUAL;
            case 1 -> Search.SORTED;
            default -> new Search(Search.Match.OR_LARGER, Search.Order.FALLING, true, false);
        };
        return found(in, search.position(in, in.scalar("lookup_value"), in.table("lookup_array")));
    }

    /** A position as a value, with #N/A for 0. */
    private static Scalar found(Arguments in, Affine position) {
        if (position.isConstant()) {
            return position.constant() == 0 ? ErrorCode.NOT_AVAILABLE : Scalar.of(position);
        }
        return Scalar.of(in.algebra().graph().apply(x -> x[0] == 0 ? Double.NaN : x[0], List.of(position)));
    }

    private static Search modernSearch(Arguments in) {
        int match = in.whole("match_mode", 0);
        int search = in.whole("search_mode", 1);
        if (match == 3) {
            throw new Unsupported("it looks up a regular expression");
        }
        require(
                match >= -1
                        && match <= 2
                        && search != 0
                        && Math.abs(search) <= 2
                        && (match != 2 || Math.abs(search) == 1),
                ErrorCode.VALUE);
        return new Search(
                List.of(Search.Match.OR_SMALLER, Search.Match.EXACT, Search.Match.OR_LARGER, Search.Match.WILDCARDS)
                        .get(match + 1),
                search > 0 ? Search.Order.RISING : Search.Order.FALLING,
                Math.abs(search) == 2,
                Math.abs(match) == 1);
    }

    private static Value inTable(Arguments in, boolean down) {
        Table table = in.table("table_array");
        require(!(in.scalar("range_lookup") instanceof Scalar.Text), ErrorCode.VALUE);
        Affine position = (in.truth("range_lookup", true) ? Search.SORTED : Search.FIRST_EQUAL)
                .position(in, in.scalar("lookup_value"), down ? table.column(0) : table.row(0));
        if (!in.scalar("index_num").isFixed()) {
            Scalar place = found(in, position);
            Scalar line = Scalar.of(
                    in.algebra().graph().apply(x -> x[0] < 1 ? Double.NaN : x[0], List.of(in.affine("index_num"))));
            return element(
                    in,
                    table,
                    in.algebra().number(down ? place : line),
                    in.algebra().number(down ? line : place));
        }
        int line = in.whole("index_num") - 1;
        require(!position.isConstant() || position.constant() > 0, ErrorCode.NOT_AVAILABLE);
        require(line >= 0, ErrorCode.VALUE);
        require(line < (down ? table.width() : table.height()), ErrorCode.REFERENCE);
        return pick(in, position, down ? table.column(line) : table.row(line), ErrorCode.NOT_AVAILABLE);
    }

    /** The value at a position of a row or a column; {@code missing} at 0. */
    private static Scalar pick(Arguments in, Affine position, Table vector, Scalar missing) {
        if (position.isConstant()) {
            int k = (int) position.constant();
            if (k == 0) {
                return missing;
            }
            return k > vector.size() ? ErrorCode.NOT_AVAILABLE : vector.at(k - 1);
        }
        int last = vector.distinctSize();
        int size = vector.size();
        Affine among = in.algebra()
                .graph()
                .apply(
                        x -> x[0] > size ? Double.NaN : Math.min(x[0], last) + 1,
                        stepsOfPosition(last, size),
                        List.of(position));
        return in.algebra()
                .choose(
                        among,
                        Stream.concat(
                                        Stream.of(missing),
                                        IntStream.range(0, last).mapToObj(vector::at))
                                .toList());
    }

    private static Value lookup(Arguments in) {
        Table table = in.table("lookup_vector");
        boolean down = table.height() >= table.width();
        Table keys = down ? table.column(0) : table.row(0);
        Table lastLine = down ? table.column(table.width() - 1) : table.row(table.height() - 1);
        Table results = in.has("result_vector") ? in.table("result_vector") : lastLine;
        require(results.isVector(), ErrorCode.NOT_AVAILABLE);
        if (results instanceof Range range && results.size() < keys.size()) {
            // Excel reads on past the end of a result range that is too short.
            results = range.height() > 1 ? range.part(0, 0, keys.size(), 1) : range.part(0, 0, 1, keys.size());
        }
        return pick(in, Search.SORTED.position(in, in.scalar("lookup_value"), keys), results, ErrorCode.NOT_AVAILABLE);
    }

    private static Value modernLookup(Arguments in) {
        Table keys = in.table("lookup_array");
        Table results = in.table("return_array");
        boolean down = keys.width() == 1 && keys.height() == results.height();
        require(down || (keys.height() == 1 && keys.width() == results.width()), ErrorCode.VALUE);
        if (in.scalar("lookup_value") == Scalar.Empty.BLANK) {
            throw new Unsupported("it looks up an empty cell with XLOOKUP");
        }
        Affine position = modernSearch(in).position(in, in.scalar("lookup_value"), keys);
        Value missing = in.has("if_not_found") ? in.get("if_not_found") : ErrorCode.NOT_AVAILABLE;
        if (position.isConstant()) {
            int k = (int) position.constant() - 1;
            if (k < 0) {
                return missing;
            }
            return taken(down ? results.row(k) : results.column(k));
        } else if (!results.isVector()
                || !results.hasShapeOf(keys)
                || !Table.of(missing).isSingle()) {
            throw new NotCompilable("an XLOOKUP of several values");
        }
        return taken(results, pick(in, position, results, Table.of(missing).at(0)));
    }

    private static Value index(Arguments in) {
        List<? extends Table> areas =
                in.get("array") instanceof Value.Union union ? union.ranges() : List.of(in.table("array"));
        int area = in.whole("area_num", 1);
        require(area >= 1 && area <= areas.size(), area < 1 ? ErrorCode.VALUE : ErrorCode.REFERENCE);
        Table table = areas.get(area - 1);
        boolean alongRow = in.count() == 2 && table.height() == 1;
        Affine row = alongRow ? Affine.of(1) : in.affine("row_num");
        Affine column = in.affine(alongRow ? "row_num" : "column_num");
        if (!row.isConstant() || !column.isConstant()) {
            return taken(table, element(in, table, row, column));
        }

        int r = (int) Numbers.truncated(row.constant());
        int c = (int) Numbers.truncated(column.constant());
        require(r >= 0 && c >= 0, ErrorCode.VALUE);
        require(in.count() > 2 || table.isVector() || table instanceof Matrix, ErrorCode.REFERENCE);
        require(r <= table.height() && c <= table.width(), ErrorCode.REFERENCE);
        return taken(table.part(
                Math.max(0, r - 1), Math.max(0, c - 1), r == 0 ? table.height() : 1, c == 0 ? table.width() : 1));
    }

    /** One cell of a range is a reference, but one element of an array is a plain value. */
    private static Value taken(Table part) {
        return part instanceof Matrix && part.isSingle() ? part.at(0) : part;
    }

    private static Value taken(Table source, Scalar picked) {
        return source instanceof Matrix ? picked : new Picked(picked);
    }

    /** The cell that a plan picks. Where it picks a whole row or column, that plan has no value. */
    private static Scalar element(Arguments in, Table table, Affine row, Affine column) {
        if ((row.isConstant() && row.constant() < 1 && table.height() > 1)
                || (column.isConstant() && column.constant() < 1 && table.width() > 1)) {
            throw new NotCompilable("a whole row or column that the plan picks");
        }
        int height = table.height();
        int width = table.width();
        int distinct = table.distinctRows();
        Affine position = in.algebra()
                .graph()
                .apply(
                        new CellPlace(height, width, distinct),
                        stepsOfPosition(Math.max(distinct, width), Math.max(height, width)),
                        List.of(row, column));
        // With the row or the column fixed, the other cells are not read, and may well depend on this one.
        IntPredicate reachable =
                k -> (!row.isConstant() || k / width + 1 == Math.min(line(row.constant(), height), distinct))
                        && (!column.isConstant() || k % width + 1 == line(column.constant(), width));
        Supplier<List<Scalar>> options = () -> IntStream.range(0, table.distinctSize())
                .mapToObj(k -> reachable.test(k) ? table.at(k) : ErrorCode.REFERENCE)
                .toList();
        if (position.isConstant() || !(table instanceof Range range)) {
            return in.algebra().choose(position, options.get());
        }
        return SharedChooser.of(range, row, column, () -> in.algebra().chooser(options.get()))
                .apply(position);
    }

    /** The rows after the first {@code distinct} repeat the last of those. */
    private record CellPlace(int height, int width, int distinct) implements Operations.GridPlace {
        @Override
        public double apply(double[] x) {
            return (Math.min(line(x[0], height), distinct) - 1) * width + line(x[1], width);
        }
    }

    /** Of the places up to {@code size}, those after the first {@code distinct} are all alike. */
    private static Meaning stepsOfPosition(int distinct, int size) {
        DoubleStream near = Arrays.stream(Meaning.Steps.ofPosition(distinct).edges());
        return new Meaning.Steps(DoubleStream.concat(near, DoubleStream.of(size, size + 1.0))
                .distinct()
                .sorted()
                .toArray());
    }

    private static double line(double wanted, int count) {
        double line = wanted == (int) wanted ? wanted : Numbers.truncated(wanted);
        if (line == 0 && count == 1) {
            return 1;
        }
        return line >= 1 && line <= count ? line : Double.NaN;
    }
}

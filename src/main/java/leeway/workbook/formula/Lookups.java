package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import leeway.workbook.formula.Term.Fixed;
import leeway.workbook.formula.Term.Matrix;
import leeway.workbook.formula.Term.Single;
import leeway.workbook.formula.Term.Varying;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.jspecify.annotations.Nullable;

/** Compiles INDEX, MATCH and the look-ups that are made of the two. */
final class Lookups {
    private final Terms terms;
    private final Graph graph;
    private final Arithmetic arithmetic;

    Lookups(Terms terms, Graph graph) {
        this.terms = terms;
        this.graph = graph;
        arithmetic = new Arithmetic(graph);
    }

    /** Null if the function is not one of these. */
    @Nullable
    Term apply(String name, List<Term> arguments, Address at) {
        return switch (name) {
            case "INDEX" ->
                index(terms.matrix(arguments.get(0)), number(arguments, 1, 0, at), number(arguments, 2, 0, at));
            case "MATCH" ->
                Arithmetic.term(match(
                        arguments.get(0), terms.matrix(arguments.get(1)), fixed(number(arguments, 2, 1, at)), at));
            case "VLOOKUP", "HLOOKUP" -> {
                Matrix table = terms.matrix(arguments.get(1));
                boolean down = name.equals("VLOOKUP");
                Affine found = match(
                        arguments.get(0),
                        down ? column(table, 0) : row(table, 0),
                        fixed(number(arguments, 3, 1, at)) == 0 ? 0 : 1,
                        at);
                yield down
                        ? cell(table, found, number(arguments, 2, 0, at))
                        : cell(table, number(arguments, 2, 0, at), found);
            }
            case "LOOKUP" -> arguments.size() == 3 ? lookUp(arguments, 1, at) : null;
            case "XLOOKUP" -> arguments.size() == 3 ? lookUp(arguments, 0, at) : null;
            default -> null;
        };
    }

    private Single lookUp(List<Term> arguments, double order, Address at) {
        return arithmetic.select(
                match(arguments.get(0), terms.matrix(arguments.get(1)), order, at),
                list(terms.matrix(arguments.get(2))));
    }

    private Affine number(List<Term> arguments, int position, double otherwise, Address at) {
        return position < arguments.size()
                ? arithmetic.number(terms.single(arguments.get(position), at))
                : Affine.of(otherwise);
    }

    private static double fixed(Affine value) {
        if (!value.isConstant()) {
            throw new NotCompilable("a look-up whose kind of match changes");
        }
        return value.constant();
    }

    private static List<Single> list(Matrix values) {
        if (values.height() > 1 && values.width() > 1) {
            throw new NotCompilable("a look-up in a table where a list belongs");
        }
        return values.values();
    }

    private static Matrix row(Matrix table, int row) {
        return Matrix.of(1, table.width(), (unused, column) -> table.at(row, column));
    }

    private static Matrix column(Matrix table, int column) {
        return Matrix.of(table.height(), 1, (row, unused) -> table.at(row, column));
    }

    private Term index(Matrix table, Affine row, Affine column) {
        boolean wholeRow = column.isConstant() && column.constant() == 0;
        boolean wholeColumn = row.isConstant() && row.constant() == 0;
        if (wholeRow && wholeColumn) {
            return table;
        } else if (wholeRow && (table.height() == 1 || table.width() == 1)) {
            return new Matrix(1, 1, List.of(arithmetic.select(row, table.values())));
        }
        // The result is an array even if it is one value, because SUM and its like read it as they read a range.
        return Matrix.of(
                wholeColumn ? table.height() : 1,
                wholeRow ? table.width() : 1,
                (r, c) -> cell(table, wholeColumn ? Affine.of(r + 1) : row, wholeRow ? Affine.of(c + 1) : column));
    }

    private Single cell(Matrix table, Affine row, Affine column) {
        return arithmetic.select(
                row,
                IntStream.range(0, table.height())
                        .mapToObj(r -> arithmetic.select(column, row(table, r).values()))
                        .toList());
    }

    /** The position of a key in a list: exactly if {@code order} is 0, else the last that is not past it. */
    private Affine match(Term key, Matrix keys, double order, Address at) {
        Single sought = terms.single(key, at);
        if (terms.byPoi("MATCH", List.of(sought, keys, Fixed.of(order)), at) instanceof Single position) {
            return arithmetic.number(position);
        }
        List<Affine> arguments = new ArrayList<>(List.of(numeric(sought)));
        list(keys).forEach(candidate -> arguments.add(numeric(candidate)));
        return graph.apply(
                (a, slots) -> {
                    double value = a[0].at(slots);
                    double found = Double.NaN;
                    for (int k = 1; k < a.length && !Double.isNaN(value); k++) {
                        double candidate = a[k].at(slots);
                        if (Double.isNaN(candidate)) {
                            continue;
                        }
                        int comparison = Operations.compare(candidate, value);
                        if (order == 0 && comparison == 0) {
                            return k;
                        } else if (comparison * order > 0) {
                            break;
                        }
                        found = order == 0 ? Double.NaN : k;
                    }
                    return found;
                },
                arguments);
    }

    /** Text and blanks among the keys match no number. */
    private Affine numeric(Single value) {
        if (value instanceof Term.Choice || (value instanceof Varying varying && varying.logical())) {
            throw new NotCompilable("a look-up among texts or truths that change");
        }
        return arithmetic.number(
                value, fixed -> fixed instanceof NumberEval number ? number.getNumberValue() : Double.NaN);
    }
}

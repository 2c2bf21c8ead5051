package leeway.workbook.formula.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import leeway.graph.Affine;
import leeway.workbook.cells.DateSystem;
import leeway.workbook.formula.value.Algebra;
import leeway.workbook.formula.value.Coercion;
import leeway.workbook.formula.value.NotCompilable;
import leeway.workbook.formula.value.Numbers;
import leeway.workbook.formula.value.Range;
import leeway.workbook.formula.value.Scalar;
import leeway.workbook.formula.value.Scalar.Fault;
import leeway.workbook.formula.value.Table;
import leeway.workbook.formula.value.Value;

/** What a function is called with. Asking for an argument as a certain kind throws the error that Excel would give. */
record Arguments(List<Value> values, Site site) {
    int count() {
        return values.size();
    }

    Value get(int k) {
        return k < values.size() ? values.get(k) : Scalar.Empty.OMITTED;
    }

    boolean has(int k) {
        return get(k) != Scalar.Empty.OMITTED;
    }

    Arguments with(List<Value> others) {
        return new Arguments(others, site);
    }

    Arguments from(int k) {
        return with(values.subList(k, values.size()));
    }

    Algebra algebra() {
        return site.algebra();
    }

    DateSystem dates() {
        return site.dates();
    }

    Scalar scalar(int k) {
        return get(k) instanceof Scalar scalar ? scalar : Table.of(get(k)).at(0, 0);
    }

    double number(int k) {
        return Coercion.number(scalar(k), dates());
    }

    /** An argument that is there but left empty is 0, as it is in Excel's older functions. */
    double number(int k, double otherwise) {
        return k < count() ? number(k) : otherwise;
    }

    int whole(int k) {
        return (int) Numbers.truncated(number(k));
    }

    int whole(int k, int otherwise) {
        return has(k) ? whole(k) : otherwise;
    }

    Affine affine(int k) {
        return algebra().number(scalar(k));
    }

    String text(int k) {
        return Coercion.text(scalar(k));
    }

    boolean truth(int k, boolean otherwise) {
        return k < count() ? Coercion.truth(scalar(k)) : otherwise;
    }

    Table table(int k) {
        if (get(k) instanceof Fault fault) {
            throw fault.raised();
        }
        return Table.of(get(k));
    }

    Range range(int k) {
        if (table(k) instanceof Range range) {
            return range;
        }
        throw site.compiling() ? new NotCompilable("a reference that the plan picks") : Fault.VALUE.raised();
    }

    Value.Lambda lambda(int k) {
        if (get(k) instanceof Value.Lambda lambda) {
            return lambda;
        }
        throw Fault.VALUE.raised();
    }

    /** The ranges of a union, or else the one table. */
    static List<? extends Table> tables(Value value) {
        return value instanceof Value.Union union ? union.ranges() : List.of(Table.of(value));
    }

    /** The values of all the arguments. One that is not in a range or an array goes through {@code typed}. */
    List<Scalar> flattened(UnaryOperator<Scalar> typed) {
        List<Scalar> all = new ArrayList<>();
        for (Value value : values) {
            if (value instanceof Scalar scalar) {
                all.add(typed.apply(scalar));
            } else {
                tables(value).forEach(table -> all.addAll(table.filledValues()));
            }
        }
        return all;
    }

    /** As SUM takes them: what is typed is made a number, and what is in a range is left as it is. */
    List<Scalar> flattened() {
        return flattened(typed -> Algebra.caught(() -> Scalar.of(algebra().number(typed))));
    }

    /** The numbers in all the arguments. */
    double[] numbers() {
        return flattened().stream()
                .filter(value -> Coercion.checked(value) instanceof Scalar.Numeric)
                .mapToDouble(value -> ((Scalar.Numeric) value).value())
                .toArray();
    }

    double[] numbers(int k) {
        return with(List.of(get(k))).numbers();
    }

    static void require(boolean holds, Fault otherwise) {
        if (!holds) {
            throw otherwise.raised();
        }
    }

    /** Gives #NUM! unless it holds. */
    static void require(boolean holds) {
        require(holds, Fault.NUMBER);
    }
}

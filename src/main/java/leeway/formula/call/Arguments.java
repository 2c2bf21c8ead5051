package leeway.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import leeway.formula.value.Algebra;
import leeway.formula.value.Coercion;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Numbers;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Table;
import leeway.formula.value.Value;
import leeway.graph.Affine;
import leeway.sheet.DateSystem;

/** What a function is called with. An argument is asked for by its declared name or, where it may be repeated, by its position. Asking for it as a certain kind throws the error that Excel would give. */
public record Arguments(List<Value> values, Signature signature, Site site) {
    public int count() {
        return values.size();
    }

    public Value get(int k) {
        return k < values.size() ? values.get(k) : Scalar.Empty.OMITTED;
    }

    public boolean has(int k) {
        return get(k) != Scalar.Empty.OMITTED;
    }

    public Arguments with(List<Value> others) {
        return new Arguments(others, signature, site);
    }

    public Arguments from(int k) {
        return with(values.subList(k, values.size()));
    }

    public Algebra algebra() {
        return site.algebra();
    }

    public DateSystem dates() {
        return site.dates();
    }

    public Scalar scalar(int k) {
        return get(k) instanceof Scalar scalar ? scalar : Table.of(get(k)).at(0, 0);
    }

    public double number(int k) {
        return Coercion.number(scalar(k), dates());
    }

    /** An argument that is there but left empty is 0, as it is in Excel's older functions. */
    public double number(int k, double otherwise) {
        return k < count() ? number(k) : otherwise;
    }

    public int whole(int k) {
        return (int) Numbers.truncated(number(k));
    }

    public int whole(int k, int otherwise) {
        return has(k) ? whole(k) : otherwise;
    }

    public Affine affine(int k) {
        return algebra().number(scalar(k));
    }

    public String text(int k) {
        return Coercion.text(scalar(k));
    }

    public boolean truth(int k, boolean otherwise) {
        return k < count() ? Coercion.truth(scalar(k)) : otherwise;
    }

    public Table table(int k) {
        if (get(k) instanceof ErrorCode fault) {
            throw fault.raised();
        }
        return Table.of(get(k));
    }

    public Range range(int k) {
        if (table(k) instanceof Range range) {
            return range;
        }
        throw site.compiling() ? new NotCompilable("a reference that the plan picks") : ErrorCode.VALUE.raised();
    }

    public Value.Lambda lambda(int k) {
        if (get(k) instanceof Value.Lambda lambda) {
            return lambda;
        }
        throw ErrorCode.VALUE.raised();
    }

    /** The ranges of a union, or else the one table. */
    public static List<? extends Table> tables(Value value) {
        return value instanceof Value.Union union ? union.ranges() : List.of(Table.of(value));
    }

    /** The values of all the arguments. One that is not in a range or an array goes through {@code typed}. */
    public List<Scalar> flattened(UnaryOperator<Scalar> typed) {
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
    public List<Scalar> flattened() {
        return flattened(typed -> Algebra.caught(() -> Scalar.of(algebra().number(typed))));
    }

    /** The numbers in all the arguments. */
    public double[] numbers() {
        return flattened().stream()
                .filter(value -> Coercion.checked(value) instanceof Scalar.Numeric)
                .mapToDouble(value -> ((Scalar.Numeric) value).value())
                .toArray();
    }

    public double[] numbers(int k) {
        return with(List.of(get(k))).numbers();
    }

    public static void require(boolean holds, ErrorCode otherwise) {
        if (!holds) {
            throw otherwise.raised();
        }
    }

    /** Gives #NUM! unless it holds. */
    public static void require(boolean holds) {
        require(holds, ErrorCode.NUMBER);
    }

    public Value get(String name) {
        return get(signature.positionOf(name));
    }

    public boolean has(String name) {
        return has(signature.positionOf(name));
    }

    public Scalar scalar(String name) {
        return scalar(signature.positionOf(name));
    }

    public double number(String name) {
        return number(signature.positionOf(name));
    }

    public double number(String name, double otherwise) {
        return number(signature.positionOf(name), otherwise);
    }

    public int whole(String name) {
        return whole(signature.positionOf(name));
    }

    public int whole(String name, int otherwise) {
        return whole(signature.positionOf(name), otherwise);
    }

    public Affine affine(String name) {
        return affine(signature.positionOf(name));
    }

    public String text(String name) {
        return text(signature.positionOf(name));
    }

    public boolean truth(String name, boolean otherwise) {
        return truth(signature.positionOf(name), otherwise);
    }

    public Table table(String name) {
        return table(signature.positionOf(name));
    }

    public Range range(String name) {
        return range(signature.positionOf(name));
    }

    public Value.Lambda lambda(String name) {
        return lambda(signature.positionOf(name));
    }

    public double[] numbers(String name) {
        return numbers(signature.positionOf(name));
    }
}

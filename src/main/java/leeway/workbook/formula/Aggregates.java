package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import leeway.workbook.formula.Term.Choice;
import leeway.workbook.formula.Term.Fixed;
import leeway.workbook.formula.Term.Matrix;
import leeway.workbook.formula.Term.Single;
import leeway.workbook.formula.Term.Varying;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.jspecify.annotations.Nullable;

/** Compiles the functions that total ranges and arrays. */
final class Aggregates {
    private static final Pattern CRITERION = Pattern.compile("(<=|>=|<>|<|>|=|) *(-?\\d+\\.?\\d*)");

    private final Terms terms;
    private final Graph graph;
    private final Arithmetic arithmetic;

    Aggregates(Terms terms, Graph graph) {
        this.terms = terms;
        this.graph = graph;
        arithmetic = new Arithmetic(graph);
    }

    /** Null if the function is not one of these. */
    @Nullable
    Term apply(String name, List<Term> arguments, Address at) {
        return switch (name) {
            case "AND", "OR" -> arithmetic.logical(name, numbers(arguments, true, false));
            case "MMULT" -> multiplied(terms.matrix(arguments.get(0)), terms.matrix(arguments.get(1)));
            case "TRANSPOSE" -> transposed(terms.matrix(arguments.get(0)));
            default -> {
                Affine total = total(name, arguments, at);
                yield total == null ? null : Arithmetic.term(total);
            }
        };
    }

    private @Nullable Affine total(String name, List<Term> arguments, Address at) {
        return switch (name) {
            case "SUM" -> Affine.sum(numbers(arguments, false, true));
            case "SUMSQ" ->
                Affine.sum(numbers(arguments, false, true).stream()
                        .map(x -> graph.product(x, x))
                        .toList());
            case "AVERAGE" -> {
                List<Affine> numbers = numbers(arguments, false, false);
                yield Affine.sum(numbers).over(numbers.size());
            }
            case "PRODUCT" ->
                numbers(arguments, false, false).stream().reduce(graph::product).orElse(Affine.of(0));
            case "MIN" -> extreme(arguments, Operations.fold(Double.POSITIVE_INFINITY, Math::min));
            case "MAX" -> extreme(arguments, Operations.fold(Double.NEGATIVE_INFINITY, Math::max));
            case "SUMPRODUCT" ->
                sumOfProducts(arguments.stream().map(terms::matrix).toList());
            case "SUMIF" ->
                sumIf(
                        arguments.size() > 2 ? resized(arguments.get(2), arguments.get(0)) : arguments.get(0),
                        arguments.subList(0, 2),
                        at);
            case "SUMIFS" -> sumIf(arguments.get(0), arguments.subList(1, arguments.size()), at);
            case "COUNTIF", "COUNTIFS" -> sumIf(null, arguments, at);
            default -> null;
        };
    }

    private Affine extreme(List<Term> arguments, Graph.Operation operation) {
        List<Affine> numbers = numbers(arguments, false, false);
        return numbers.size() < 2 ? Affine.sum(numbers) : graph.apply(operation, numbers);
    }

    /** The numbers among the arguments. In a range, text and blanks do not count, nor as a rule TRUE and FALSE. */
    private List<Affine> numbers(List<Term> arguments, boolean logicalsCount, boolean skippingIsZero) {
        List<Affine> numbers = new ArrayList<>();
        for (Term argument : arguments) {
            if (!skippingIsZero
                    && terms.matrix(argument).values().stream()
                            .anyMatch(value -> value instanceof Varying varying && varying.mayBeBlank())) {
                throw new NotCompilable("a choice of cells of which some are blank");
            } else if (argument instanceof Single typed) {
                numbers.add(arithmetic.number(typed));
                continue;
            }
            for (Single value : terms.matrix(argument).values()) {
                if (value instanceof Choice && !skippingIsZero) {
                    throw new NotCompilable("a range whose cells may turn to text");
                }
                boolean logical = value instanceof Varying varying
                        ? varying.logical()
                        : value instanceof Fixed fixed && fixed.value() instanceof BoolEval;
                if (logical && logicalsCount) {
                    numbers.add(arithmetic.number(value));
                } else if (value instanceof Fixed fixed
                        ? fixed.value() instanceof NumberEval || fixed.value() instanceof ErrorEval
                        : !logical) {
                    numbers.add(numberOrZero(value));
                }
            }
        }
        return numbers;
    }

    private Affine numberOrZero(Single value) {
        return value instanceof Varying varying && varying.logical()
                ? varying.value().times(0)
                : arithmetic.number(
                        value,
                        fixed -> fixed instanceof NumberEval || fixed instanceof ErrorEval ? Values.number(fixed) : 0);
    }

    private Affine sumOfProducts(List<Matrix> factors) {
        Matrix first = factors.get(0);
        if (factors.stream().anyMatch(factor -> factor.height() != first.height() || factor.width() != first.width())) {
            return Affine.of(Double.NaN);
        }
        return Affine.sum(IntStream.range(0, first.values().size())
                .mapToObj(k -> factors.stream()
                        .map(factor -> numberOrZero(factor.values().get(k)))
                        .reduce(graph::product)
                        .orElseThrow())
                .toList());
    }

    private static Matrix transposed(Matrix matrix) {
        return Matrix.of(matrix.width(), matrix.height(), (row, column) -> matrix.at(column, row));
    }

    private Term multiplied(Matrix left, Matrix right) {
        if (left.width() != right.height()) {
            return new Fixed(ErrorEval.VALUE_INVALID);
        }
        return Matrix.of(
                left.height(),
                right.width(),
                (row, column) -> Arithmetic.term(Affine.sum(IntStream.range(0, left.width())
                        .mapToObj(k -> graph.product(
                                arithmetic.number(left.at(row, k)), arithmetic.number(right.at(k, column))))
                        .toList())));
    }

    /** SUMIF takes only the corner of its last range, and the size of its first. */
    private static Term resized(Term summed, Term tested) {
        return summed instanceof Area corner && tested instanceof Area size
                ? corner.part(0, 0, size.height(), size.width())
                : summed;
    }

    /** Counts if {@code summed} is null. {@code tests} are ranges and criteria in turn. */
    private Affine sumIf(@Nullable Term summed, List<Term> tests, Address at) {
        Matrix shape = terms.matrix(summed == null ? tests.get(0) : summed);
        Affine[] parts = shape.values().stream()
                .map(value -> summed == null ? Affine.of(1) : numberOrZero(value))
                .toArray(Affine[]::new);
        for (int t = 0; t < tests.size(); t += 2) {
            Matrix tested = terms.matrix(tests.get(t));
            if (tested.height() != shape.height() || tested.width() != shape.width()) {
                return Affine.of(Double.NaN);
            }
            Single criterion = terms.single(tests.get(t + 1), at);
            for (int k = 0; k < parts.length; k++) {
                if (!parts[k].isConstant() || parts[k].constant() != 0) {
                    parts[k] = arithmetic.number(arithmetic.branch(
                            meets(tested.values().get(k), criterion, at), Arithmetic.term(parts[k]), Fixed.of(0)));
                }
            }
        }
        return Affine.sum(List.of(parts));
    }

    private Affine meets(Single value, Single criterion, Address at) {
        if (terms.byPoi("COUNTIF", List.of(new Matrix(1, 1, List.of(value)), criterion), at) instanceof Fixed count) {
            return arithmetic.number(count);
        }
        String relation = "=";
        Single limit = criterion;
        if (criterion instanceof Fixed fixed && fixed.value() instanceof StringEval text) {
            Matcher parts = CRITERION.matcher(text.getStringValue());
            if (!parts.matches()) {
                throw new NotCompilable("a text criterion on cells that change");
            }
            relation = parts.group(1).isEmpty() ? "=" : parts.group(1);
            limit = Fixed.of(Double.parseDouble(parts.group(2)));
        }
        if (value instanceof Fixed fixed && !(fixed.value() instanceof NumberEval)) {
            return Affine.of(0);
        } else if (value instanceof Varying varying && varying.logical()) {
            throw new NotCompilable("a criterion on TRUE and FALSE cells that change");
        }
        Varying test = arithmetic.compare(relation, value, limit);
        // A cell that shows an error is passed over.
        return arithmetic.number(Objects.requireNonNull(
                arithmetic.apply("IFERROR", List.of(test, new Fixed(BoolEval.valueOf(relation.equals("<>")))))));
    }
}

package leeway.workbook.formula;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** What part of a formula comes to, with the variables left unknown. */
sealed interface Term permits Area, Term.Matrix, Term.Single {
    /** One value. */
    sealed interface Single extends Term {}

    /** The same for every plan. */
    record Fixed(ValueEval value) implements Single {
        static Fixed of(double number) {
            return new Fixed(Double.isFinite(number) ? new NumberEval(number) : ErrorEval.NUM_ERROR);
        }
    }

    /**
     * A number that depends on the variables or, if {@code logical}, TRUE and FALSE as 1 and 0.
     *
     * @param mayBeBlank whether some plans pick a blank cell, which is 0 to arithmetic but not to MAX or a comparison with text
     */
    record Varying(Affine value, boolean logical, boolean mayBeBlank) implements Single {
        Varying(Affine value, boolean logical) {
            this(value, logical, false);
        }
    }

    /** One of some fixed values, which may be text. {@code position} counts from 1. */
    record Choice(Affine position, List<Fixed> options) implements Single {}

    /** An array, row by row. */
    record Matrix(int height, int width, List<Single> values) implements Term {
        Single at(int row, int column) {
            return values.get(row * width + column);
        }

        static Matrix of(int height, int width, BiFunction<Integer, Integer, Single> value) {
            return new Matrix(
                    height,
                    width,
                    IntStream.range(0, height * width)
                            .mapToObj(k -> value.apply(k / width, k % width))
                            .toList());
        }
    }
}

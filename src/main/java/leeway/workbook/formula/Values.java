package leeway.workbook.formula;

import java.util.stream.Stream;
import leeway.workbook.cells.Content;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Converts between a cell's content and POI's values. */
final class Values {
    private Values() {}

    static ValueEval of(Content content) {
        if (content instanceof Content.Numeric number) {
            return new NumberEval(number.value());
        } else if (content instanceof Content.Text text) {
            return new StringEval(text.text());
        } else if (content instanceof Content.Logical logical) {
            return BoolEval.valueOf(logical.value());
        } else if (content instanceof Content.Fault fault) {
            return Stream.of(
                            ErrorEval.NULL_INTERSECTION,
                            ErrorEval.DIV_ZERO,
                            ErrorEval.REF_INVALID,
                            ErrorEval.NAME_INVALID,
                            ErrorEval.NUM_ERROR,
                            ErrorEval.NA)
                    .filter(error -> error.getErrorString().equals(fault.code()))
                    .findFirst()
                    .orElse(ErrorEval.VALUE_INVALID);
        }
        return BlankEval.instance;
    }

    static Content content(ValueEval value, Content.Display display) {
        if (value instanceof NumberEval number) {
            return Double.isFinite(number.getNumberValue())
                    ? new Content.Numeric(number.getNumberValue(), display)
                    : new Content.Fault("#NUM!");
        } else if (value instanceof StringEval text) {
            return new Content.Text(text.getStringValue());
        } else if (value instanceof BoolEval logical) {
            return new Content.Logical(logical.getBooleanValue());
        }
        return value instanceof ErrorEval error ? new Content.Fault(error.getErrorString()) : Content.blank();
    }

    /** As arithmetic reads a value: NaN where it would give an error. */
    static double number(ValueEval value) {
        try {
            return value instanceof ErrorEval
                    ? Double.NaN
                    : value == MissingArgEval.instance ? 0 : OperandResolver.coerceValueToDouble(value);
        } catch (EvaluationException notANumber) {
            return Double.NaN;
        }
    }
}

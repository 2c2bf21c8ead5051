package leeway.workbook.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import leeway.workbook.cells.Address;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.SheetRange;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;

/** The ways in which POI's evaluator is called. */
final class Evaluator {
    private final Parser parser;
    private final Overlay overlay;
    private final WorkbookEvaluator poi;

    Evaluator(Parser parser, Overlay overlay) {
        this.parser = parser;
        this.overlay = overlay;
        poi = new WorkbookEvaluator(overlay, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    }

    ValueEval valueOf(Address cell) {
        ValueEval value = poi.evaluateFormula(context(cell), parser.tokens(cell));
        if (value instanceof ErrorEval error && error.getErrorCode() < 0) {
            throw new UnsupportedOperationException(error.getErrorString());
        }
        return value instanceof NumberEval number && !Double.isFinite(number.getNumberValue())
                ? ErrorEval.NUM_ERROR
                : value;
    }

    private OperationEvaluationContext context(Address cell) {
        return new OperationEvaluationContext(
                poi, overlay, overlay.getSheetIndex(cell.sheet()), cell.row(), cell.column());
    }

    /** The value of some tokens, with a reference left as a reference. */
    ValueEval operand(Address at, Ptg... tokens) {
        return poi.evaluateFormula(
                new OperationEvaluationContext(
                        poi, overlay, overlay.getSheetIndex(at.sheet()), at.row(), at.column(), null, false),
                tokens);
    }

    Optional<Area> target(Address cell) {
        return located(() -> {
            Ptg[] tokens = Arrays.stream(parser.tokens(cell))
                    .filter(token -> !(token instanceof ParenthesisPtg
                            || token instanceof UnaryPlusPtg
                            || (token instanceof AttrPtg attribute && attribute.isSpace())))
                    .toArray(Ptg[]::new);
            return tokens.length == 1 ? operand(cell, tokens) : BlankEval.instance;
        });
    }

    Optional<Area> resolve(String reference, Address from) {
        return located(() -> operand(from, parser.parse(reference, from)));
    }

    private Optional<Area> located(Supplier<ValueEval> reference) {
        try {
            return areas(reference.get()).stream().findFirst();
        } catch (RuntimeException notAReference) {
            return Optional.empty();
        }
    }

    /** One area for each sheet that a reference spans; none for any other value. */
    List<Area> areas(ValueEval value) {
        if (value instanceof RefEval cell) {
            return spanned(cell, cell.getRow(), cell.getColumn(), cell.getRow(), cell.getColumn());
        }
        return value instanceof AreaEval area && !(value instanceof CacheAreaEval)
                ? spanned(area, area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn())
                : List.of();
    }

    private List<Area> spanned(SheetRange sheets, int firstRow, int firstColumn, int lastRow, int lastColumn) {
        return IntStream.rangeClosed(sheets.getFirstSheetIndex(), sheets.getLastSheetIndex())
                .mapToObj(sheet -> new Area(overlay.getSheetName(sheet), firstRow, firstColumn, lastRow, lastColumn))
                .toList();
    }

    ValueEval reference(Area area) {
        OperationEvaluationContext context = context(area.at(0, 0));
        return area.isCell()
                ? context.getRefEval(area.firstRow(), area.firstColumn())
                : context.getAreaEval(area.firstRow(), area.firstColumn(), area.lastRow(), area.lastColumn());
    }

    /** Calls a function or an operator by the name that {@link Syntax} gives it. */
    ValueEval call(String name, ValueEval[] arguments, Address at) {
        org.apache.poi.ss.formula.functions.Function function = Syntax.operator(name);
        int index = org.apache.poi.ss.formula.function.FunctionMetadataRegistry.lookupIndexByName(name);
        if (name.equals("INDIRECT")) {
            return Indirect.instance.evaluate(arguments, context(at));
        } else if (function == null && index < 0) {
            return Objects.requireNonNull(poi.findUserDefinedFunction(name)).evaluate(arguments, context(at));
        }
        return (function == null ? FunctionEval.getBasicFunction(index) : function)
                .evaluate(arguments, at.row(), at.column());
    }
}

package leeway.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.jspecify.annotations.Nullable;

/**
 * A formula as a tree.
 *
 * @param name of the function or operator; empty for an operand
 */
record Syntax(Ptg token, String name, List<Syntax> arguments) {
    private record Symbol(Class<? extends Ptg> token, String name, Function function) {}

    private static final List<Symbol> SYMBOLS = List.of(
            new Symbol(AddPtg.class, "+", TwoOperandNumericOperation.AddEval),
            new Symbol(SubtractPtg.class, "-", TwoOperandNumericOperation.SubtractEval),
            new Symbol(MultiplyPtg.class, "*", TwoOperandNumericOperation.MultiplyEval),
            new Symbol(DividePtg.class, "/", TwoOperandNumericOperation.DivideEval),
            new Symbol(PowerPtg.class, "^", TwoOperandNumericOperation.PowerEval),
            new Symbol(UnaryMinusPtg.class, "negate", UnaryMinusEval.instance),
            new Symbol(PercentPtg.class, "%", PercentEval.instance),
            new Symbol(ConcatPtg.class, "&", ConcatEval.instance),
            new Symbol(EqualPtg.class, "=", RelationalOperationEval.EqualEval),
            new Symbol(NotEqualPtg.class, "<>", RelationalOperationEval.NotEqualEval),
            new Symbol(LessThanPtg.class, "<", RelationalOperationEval.LessThanEval),
            new Symbol(LessEqualPtg.class, "<=", RelationalOperationEval.LessEqualEval),
            new Symbol(GreaterThanPtg.class, ">", RelationalOperationEval.GreaterThanEval),
            new Symbol(GreaterEqualPtg.class, ">=", RelationalOperationEval.GreaterEqualEval),
            new Symbol(RangePtg.class, ":", RangeEval.instance),
            new Symbol(IntersectionPtg.class, "intersect", IntersectionEval.instance));
    private static final Set<String> OF_SINGLE_VALUES = Set.of("IFERROR", "IFNA", "IFS");

    static @Nullable Function operator(String name) {
        return SYMBOLS.stream()
                .filter(symbol -> symbol.name().equals(name))
                .map(Symbol::function)
                .findFirst()
                .orElse(null);
    }

    /** From POI's tokens, which are in postfix order. */
    static Syntax of(Ptg[] tokens, Parser parser) {
        List<Syntax> stack = new ArrayList<>();
        for (Ptg raw : tokens) {
            Ptg token = raw instanceof AttrPtg attribute && attribute.isSum() ? FuncVarPtg.SUM : raw;
            if (token instanceof ControlPtg
                    || token instanceof MemFuncPtg
                    || token instanceof MemAreaPtg
                    || token instanceof UnaryPlusPtg) {
                continue;
            }
            if (token instanceof OperationPtg operation) {
                List<Syntax> operands = stack.subList(stack.size() - operation.getNumberOfOperands(), stack.size());
                Syntax call = call(operation, List.copyOf(operands), parser);
                operands.clear();
                stack.add(call);
            } else {
                stack.add(new Syntax(token, "", List.of()));
            }
        }
        return stack.get(0);
    }

    private static Syntax call(OperationPtg token, List<Syntax> operands, Parser parser) {
        if (token instanceof AbstractFunctionPtg function) {
            // Functions newer than Excel 2003 take their own name as a first operand.
            return function.isExternalFunction()
                    ? new Syntax(
                            token, parser.functionName(operands.get(0).token()), operands.subList(1, operands.size()))
                    : new Syntax(token, function.getName(), operands);
        }
        return new Syntax(
                token,
                SYMBOLS.stream()
                        .filter(symbol -> symbol.token().isInstance(token))
                        .map(Symbol::name)
                        .findFirst()
                        .orElse("a union of ranges"),
                operands);
    }

    /** Whether an argument is a single value, so that an array there is worked through one value at a time. */
    boolean takesSingleValue(int position, boolean inArray) {
        return switch (name) {
            case "IF", "CHOOSE" -> position == 0 || inArray;
            case "SUMIFS" -> position > 0 && position % 2 == 0;
            case "COUNTIFS" -> position % 2 == 1;
            case "XLOOKUP" -> position == 0;
            case "TRANSPOSE" -> false;
            default ->
                token instanceof ValueOperatorPtg
                        || OF_SINGLE_VALUES.contains(name)
                        || parameterClass(position) == Ptg.CLASS_VALUE;
        };
    }

    /** Whether an argument is worked out as an array, even in a formula that is not an array formula. */
    boolean takesArray(int position) {
        return parameterClass(position) == Ptg.CLASS_ARRAY || (name.equals("INDEX") && position == 0);
    }

    private byte parameterClass(int position) {
        return token instanceof AbstractFunctionPtg function && !function.isExternalFunction()
                ? function.getParameterClass(position)
                : Ptg.CLASS_REF;
    }
}

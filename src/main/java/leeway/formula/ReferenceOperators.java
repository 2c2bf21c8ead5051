package leeway.formula;

import java.util.List;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Cells;
import leeway.formula.value.NotCompilable;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.formula.value.Value;
import leeway.sheet.Area;

/** The colon, the space and the comma between references. */
record ReferenceOperators(Evaluation evaluation, Cells cells) {
    static Value joined(List<Range> ranges) {
        return ranges.size() == 1 ? ranges.get(0) : new Value.Union(ranges);
    }

    Value apply(Syntax.Call call, Scope scope) {
        List<List<Range>> operands = call.arguments().stream()
                .map(operand -> ranges(evaluation.value(operand, scope)))
                .toList();
        List<Range> all = operands.stream().flatMap(List::stream).toList();
        if (call.name().equals(Syntax.UNION)) {
            return joined(all);
        } else if (all.stream().map(range -> range.area().sheet()).distinct().count() > 1) {
            return Scalar.ErrorCode.VALUE;
        } else if (call.name().equals(Syntax.SPAN)) {
            return new Range(
                    all.stream().map(Range::area).reduce(Area::spanning).orElseThrow(), cells);
        }
        List<Range> shared = operands.get(0).stream()
                .flatMap(left -> operands.get(1).stream().flatMap(right -> left.area().overlap(right.area()).stream()))
                .map(area -> new Range(area, cells))
                .toList();
        return shared.isEmpty() ? Scalar.ErrorCode.NULL : joined(shared);
    }

    private List<Range> ranges(Value value) {
        if (value instanceof Range range) {
            return List.of(range);
        } else if (value instanceof Value.Union union) {
            return union.ranges();
        } else if (value instanceof Scalar.ErrorCode fault) {
            throw fault.raised();
        }
        throw evaluation.site().compiling()
                ? new NotCompilable("a range whose end the plan picks")
                : Scalar.ErrorCode.VALUE.raised();
    }
}

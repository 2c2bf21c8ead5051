package leeway.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import leeway.formula.value.Algebra;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.graph.Graph;
import leeway.graph.Operation;
import leeway.graph.Origin;
import leeway.sheet.Address;
import leeway.sheet.CellFormat;

/** With "precision as displayed", a cell keeps only the digits that it shows. */
final class DisplayedPrecision {
    private DisplayedPrecision() {}

    static Scalar of(Scalar value, Address cell, CellFormat format, Algebra algebra) {
        if (format.decimalsShown(1).isEmpty()) {
            return value;
        }
        Operation rounding = x -> format.decimalsShown(x[0]).stream()
                .mapToDouble(decimals -> Numbers.rounded(x[0], decimals, Numbers::nearest))
                .findFirst()
                .orElse(x[0]);
        Graph graph = algebra.graph();
        UnaryOperator<Scalar> rounded =
                one -> one.isNumber() ? Scalar.of(graph.apply(rounding, List.of(algebra.number(one)))) : one;
        return graph.within(
                () -> new Origin(cell.toString(), "precision as displayed"), () -> algebra.map(value, rounded));
    }
}

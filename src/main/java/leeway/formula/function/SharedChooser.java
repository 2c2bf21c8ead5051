package leeway.formula.function;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import leeway.formula.value.Range;
import leeway.formula.value.Scalar;
import leeway.graph.Affine;
import leeway.sheet.Area;
import org.jspecify.annotations.Nullable;

/** The cells of a range that a plan picks from, read once. Each leg of a route would otherwise read all the distances. */
final class SharedChooser {
    /** The row or the column is empty if the plan picks it. */
    private record Key(Area area, OptionalDouble row, OptionalDouble column) {}

    private @Nullable Supplier<Function<Affine, Scalar>> chooser;

    private SharedChooser() {}

    static Function<Affine, Scalar> of(
            Range range, Affine row, Affine column, Supplier<Function<Affine, Scalar>> maker) {
        Key key = new Key(range.area(), fixed(row), fixed(column));
        SharedChooser shared = range.cells().shared(key, SharedChooser.class, SharedChooser::new);
        if (shared.chooser == null) {
            shared.chooser = range.cells().once(maker);
        }
        return shared.chooser.get();
    }

    private static OptionalDouble fixed(Affine line) {
        return line.isConstant() ? OptionalDouble.of(line.constant()) : OptionalDouble.empty();
    }
}

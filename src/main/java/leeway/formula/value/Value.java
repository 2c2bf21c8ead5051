package leeway.formula.value;

import java.util.List;
import java.util.function.Function;

/** What part of a formula comes to. */
public sealed interface Value permits Scalar, Table, Value.Union, Value.Lambda {
    /** Several ranges taken together: {@code (A1,C3)}, or the same cells on a run of sheets. */
    record Union(List<Range> ranges) implements Value {}

    /** A function made with LAMBDA. */
    record Lambda(Function<List<Value>, Value> body) implements Value {}
}

package leeway.formula.call;

import java.util.List;
import leeway.formula.value.Value;

/** A function or an operator. */
public final class ExcelFunction {
    private final Signature signature;
    private final Body body;

    /** What a function does with its arguments. */
    @FunctionalInterface
    public interface Body {
        Value apply(Arguments arguments);
    }

    public ExcelFunction(Signature signature, Body body) {
        this.signature = signature;
        this.body = body;
    }

    public Signature signature() {
        return signature;
    }

    /** Where it is given an array for one value, it is applied to each element. */
    public Value apply(List<Value> arguments, Site site) {
        return Elementwise.apply(
                arguments,
                k -> signature.kindAt(k) == Signature.Kind.VALUE || signature.kindAt(k) == Signature.Kind.CRITERION,
                singles -> body.apply(new Arguments(singles, signature, site)));
    }

    public Value apply(Arguments arguments) {
        return apply(arguments.values(), arguments.site());
    }
}

package leeway.formula;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import leeway.formula.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a part of a formula.
 *
 * @param locals the names that LET and LAMBDA have given, in capitals
 */
record Scope(Place place, Mode mode, Map<String, Value> locals) {
    /** What becomes of a range where one value is wanted. */
    enum Mode {
        /** An ordinary cell takes the value in its own row or column: implicit intersection. */
        CELL,
        /** An array formula takes them all. */
        ARRAY,
        /** So does an ordinary cell inside a function such as SUMPRODUCT. */
        FORCED,
        /** Except inside IF and its kin there, where Excel goes back to one value and other programs do not. */
        DISPUTED
    }

    boolean intersects() {
        return mode == Mode.CELL || mode == Mode.DISPUTED;
    }

    Scope in(Mode other) {
        return new Scope(place, other, locals);
    }

    Scope forced() {
        return intersects() ? in(Mode.FORCED) : this;
    }

    Scope inBranches() {
        return mode == Mode.FORCED ? in(Mode.DISPUTED) : this;
    }

    Scope with(String name, Value value) {
        Map<String, Value> more = new HashMap<>(locals);
        more.put(name.toUpperCase(Locale.ROOT), value);
        return new Scope(place, mode, more);
    }

    @Nullable
    Value local(String name) {
        return locals.isEmpty() ? null : locals.get(name.toUpperCase(Locale.ROOT));
    }
}

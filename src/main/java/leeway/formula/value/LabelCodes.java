package leeway.formula.value;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import leeway.sheet.DateSystem;

/** Gives each label a number, so that texts which the plan picks can be compared as quickly as numbers. */
public final class LabelCodes {
    private final Algebra algebra;
    private final DateSystem dates;
    private final Map<String, Integer> codes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final IdentityHashMap<Scalar, Optional<Scalar>> coded = new IdentityHashMap<>();

    LabelCodes(Algebra algebra, DateSystem dates) {
        this.algebra = algebra;
        this.dates = dates;
    }

    /** Empty unless the value is a label, or an error, whatever the plan. */
    public Optional<Scalar> codeOf(Scalar value) {
        return coded.computeIfAbsent(
                value, unused -> holdsLabels(value) ? Optional.of(algebra.map(value, this::code)) : Optional.empty());
    }

    private Scalar code(Scalar option) {
        if (option instanceof Scalar.Text text) {
            return Scalar.of(codes.computeIfAbsent(text.text(), unused -> codes.size()));
        }
        return option;
    }

    private boolean holdsLabels(Scalar value) {
        if (value instanceof Scalar.Choice choice) {
            return choice.options().stream()
                    .allMatch(option -> option instanceof Scalar.ErrorCode || holdsLabels(option));
        }
        return value instanceof Scalar.Text text && isLabel(text.text());
    }

    /** A text that means only itself, even as a criterion. */
    private boolean isLabel(String text) {
        try {
            return text.matches("[^<>=#*?~][^*?~]*")
                    && Coercion.logical(text).isEmpty()
                    && TypedText.number(text, dates).isEmpty();
        } catch (Unsupported mayBeADate) {
            return false;
        }
    }
}

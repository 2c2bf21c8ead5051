package leeway.formula.value;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.sheet.DateSystem;

/** Turns a fixed value into the kind that is wanted, or throws the {@link ErrorValue} that Excel would give. */
public final class Coercion {
    private static final Pattern UNSORTED = Pattern.compile("[\\p{M}'-]");
    private static final String SYMBOL_ORDER = " !\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";

    private Coercion() {}

    public static double number(Scalar value, DateSystem dates) {
        if (value instanceof Scalar.Numeric number) {
            return number.value();
        } else if (checked(value) instanceof Scalar.Text text) {
            return TypedText.number(text.text(), dates).orElseThrow(ErrorCode.VALUE::raised);
        }
        return value == Scalar.Logical.TRUE ? 1 : 0;
    }

    public static String text(Scalar value) {
        if (checked(value) instanceof Scalar.Text text) {
            return text.text();
        }
        if (value instanceof Scalar.Numeric number) {
            return Numbers.text(number.value());
        }
        return value instanceof Scalar.Logical ? value.toString() : "";
    }

    public static boolean truth(Scalar value) {
        if (checked(value) instanceof Scalar.Text text) {
            return logical(text.text()).orElseThrow(ErrorCode.VALUE::raised) == Scalar.Logical.TRUE;
        }
        return value instanceof Scalar.Numeric number ? number.value() != 0 : value == Scalar.Logical.TRUE;
    }

    public static Optional<Scalar> logical(String text) {
        return text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")
                ? Optional.of(Scalar.of(text.equalsIgnoreCase("TRUE")))
                : Optional.empty();
    }

    /** The value itself, unless it is an error. */
    public static Scalar checked(Scalar value) {
        if (value instanceof ErrorCode fault) {
            throw fault.raised();
        } else if (!value.isFixed()) {
            throw new NotCompilable("a choice of cells or text that changes with the plan");
        }
        return value;
    }

    /** Every number comes before every text, and every text before FALSE and TRUE. A blank is the least of its kind. */
    public static int compare(Scalar left, Scalar right) {
        int leftKind = kind(checked(left) instanceof Scalar.Empty ? right : left);
        int rightKind = kind(checked(right) instanceof Scalar.Empty ? left : right);
        if (leftKind != rightKind) {
            return leftKind - rightKind;
        } else if (left instanceof Scalar.Text || right instanceof Scalar.Text) {
            return compareTexts(text(left), text(right));
        }
        return Numbers.compare(number(left, DateSystem.FROM_1900), number(right, DateSystem.FROM_1900));
    }

    /** As {@link #compare} being 0, but quicker for texts. */
    public static boolean equal(Scalar left, Scalar right) {
        return (left instanceof Scalar.Text one && right instanceof Scalar.Text other)
                ? one.text().equalsIgnoreCase(other.text())
                : compare(left, right) == 0;
    }

    private static int kind(Scalar value) {
        if (value instanceof Scalar.Text) {
            return 1;
        }
        return value instanceof Scalar.Logical ? 2 : 0;
    }

    /** As a dictionary has them: letter case never counts, and accents, hyphens and apostrophes only break ties. */
    private static int compareTexts(String left, String right) {
        if (left.equalsIgnoreCase(right)) {
            return 0;
        }
        int order = Arrays.compare(sortKey(left), sortKey(right));
        if (order != 0) {
            return order;
        }
        return left.length() != right.length() ? left.length() - right.length() : left.compareToIgnoreCase(right);
    }

    private static int[] sortKey(String text) {
        return UNSORTED.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("")
                .codePoints()
                .map(letter -> SYMBOL_ORDER.indexOf(letter) < 0
                        ? letter + SYMBOL_ORDER.length()
                        : SYMBOL_ORDER.indexOf(letter))
                .toArray();
    }
}

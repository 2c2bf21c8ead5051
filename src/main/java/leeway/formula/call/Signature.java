package leeway.formula.call;

import java.util.List;

/**
 * A function's parameters, spelled with a letter for each. Those after {@code [} are optional, and those after {@code *}
 * may be repeated.
 */
public record Signature(List<Parameter> parameters, int required, int repeatedFrom) {
    /** How an argument is worked out and handed over. */
    public enum Parameter {
        /** {@code v}: one value. For an array of them, the function gives an array. */
        VALUE,
        /** {@code r}: a range, an array or one value, as it comes. */
        RANGE,
        /** {@code a}: the same, but worked out as in an array formula wherever it stands. */
        ARRAY
    }

    public static Signature of(String spelling) {
        String letters = spelling.replace("[", "").replace("*", "");
        return new Signature(
                letters.chars()
                        .mapToObj(letter -> Parameter.values()["vra".indexOf(letter)])
                        .toList(),
                spelling.contains("[") ? spelling.replace("*", "").indexOf('[') : letters.length(),
                spelling.replace("[", "").indexOf('*'));
    }

    public boolean accepts(int count) {
        return count >= required && (repeatedFrom >= 0 || count <= parameters.size());
    }

    public Parameter at(int position) {
        return parameters.get(
                position < parameters.size()
                        ? position
                        : repeatedFrom + (position - repeatedFrom) % (parameters.size() - repeatedFrom));
    }
}

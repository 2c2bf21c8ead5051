package leeway.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A function's names and parameters. They are declared as Excel's help shows them:
 *
 * <pre>{@code VLOOKUP HLOOKUP(lookup_value, table_array as range, index_num, [range_lookup])}</pre>
 *
 * <p>A parameter takes one value, unless it is declared {@code as range}, {@code as array} or {@code as criterion}. One in brackets may be left
 * out, and for a function of plain numbers, {@code [guess = 0.1]} gives it its number then. Those with three dots may be repeated.
 */
public record Signature(List<String> names, List<Parameter> parameters) {
    private static final Pattern PARAMETER = Pattern.compile(
            "(?<optional>\\[)?(?<name>\\w+)(?<repeats>\\.{3})?(?: as (?<kind>range|array|criterion))?(?: = (?<usual>-?[\\d.]+))?]?");

    /** How an argument is worked out and handed over. */
    public enum Kind {
        /** One value. For an array of them, the function gives an array. */
        VALUE,
        /** The same, for a test such as {@code ">5"}. */
        CRITERION,
        /** A range, an array or one value, as it comes. */
        RANGE,
        /** The same, but worked out as in an array formula wherever it stands. */
        ARRAY
    }

    /** {@code usual} is NaN unless a number is declared. */
    public record Parameter(String name, Kind kind, boolean optional, boolean repeats, double usual) {}

    public static Signature of(String declaration) {
        int open = declaration.lastIndexOf('(');
        String list = declaration.substring(open + 1, declaration.length() - 1);
        List<Parameter> parameters = new ArrayList<>();
        if (!list.isEmpty()) {
            for (String parameter : list.split(",", -1)) {
                parameters.add(parameter(parameter.strip()));
            }
        }
        return new Signature(List.of(declaration.substring(0, open).split(" ", -1)), List.copyOf(parameters));
    }

    private static Parameter parameter(String declaration) {
        Matcher parts = PARAMETER.matcher(declaration);
        if (!parts.matches() || declaration.startsWith("[") != declaration.endsWith("]")) {
            throw new IllegalArgumentException("This declares no parameter: " + declaration);
        }
        String kind = Objects.requireNonNullElse(parts.group("kind"), "value");
        String usual = Objects.requireNonNullElse(parts.group("usual"), "NaN");
        return new Parameter(
                parts.group("name"),
                Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
                parts.group("optional") != null,
                parts.group("repeats") != null,
                Double.parseDouble(usual));
    }

    public boolean accepts(int count) {
        if (count < parameters.size()) {
            return parameters.get(count).optional();
        }
        return count == parameters.size() || repeatingCount() > 0;
    }

    public Kind kindAt(int position) {
        if (position < parameters.size()) {
            return parameters.get(position).kind();
        }
        int firstRepeating = parameters.size() - repeatingCount();
        return parameters
                .get(firstRepeating + (position - firstRepeating) % repeatingCount())
                .kind();
    }

    private int repeatingCount() {
        int count = 0;
        for (Parameter parameter : parameters) {
            if (parameter.repeats()) {
                count++;
            }
        }
        return count;
    }

    public int positionOf(String name) {
        for (int position = 0; position < parameters.size(); position++) {
            if (parameters.get(position).name().equals(name)) {
                return position;
            }
        }
        throw new IllegalArgumentException(names.get(0) + " has no parameter " + name);
    }
}

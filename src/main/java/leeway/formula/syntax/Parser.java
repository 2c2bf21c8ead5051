package leeway.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import leeway.formula.syntax.Syntax.Call;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.Scalar;
import org.jspecify.annotations.Nullable;

/** Parses a formula as a file stores it. POI's parser needs POI's workbook, and reads neither LET nor LAMBDA. */
public final class Parser {
    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("<=", ">=", "<>", "=", "<", ">"), List.of("&"), List.of("+", "-"), List.of("*", "/"), List.of("^"));

    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
    private static final Pattern FAULT = Pattern.compile("(?i)#(?:N/A|[A-Z/0]+[!?])");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_\\\\][\\p{L}\\p{M}\\p{N}_.\\\\?]*+");
    private static final Pattern PREFIXES = Pattern.compile("^(?:_XL(?:FN|WS|ETA)\\.)+");

    private final Cursor in;

    private Parser(String formula) {
        in = new Cursor(formula);
    }

    /** Throws {@link Unsupported} for what it cannot read. */
    public static Syntax parse(String formula) {
        Parser parser = new Parser(formula);
        parser.in.skipSpaces();
        parser.in.take("=");
        Syntax tree = parser.union();
        if (parser.in.peek() != 0) {
            throw parser.in.unreadable();
        }
        return tree;
    }

    private Syntax union() {
        List<Syntax> parts = new ArrayList<>();
        do {
            parts.add(binary(0));
            // LibreOffice saves a union with its own sign.
        } while (in.take(",") || in.take("~"));
        return parts.size() == 1 ? parts.get(0) : new Call(Syntax.UNION, true, parts);
    }

    private Syntax binary(int level) {
        if (level == OPERATORS.size()) {
            return percent();
        }
        Syntax left = binary(level + 1);
        for (String operator = operator(level); operator != null; operator = operator(level)) {
            left = Call.of(operator, left, binary(level + 1));
        }
        return left;
    }

    private @Nullable String operator(int level) {
        in.skipSpaces();
        for (String operator : OPERATORS.get(level)) {
            if (in.take(operator)) {
                return operator;
            }
        }
        return null;
    }

    private Syntax percent() {
        Syntax value = signed();
        for (in.skipSpaces(); in.take("%"); in.skipSpaces()) {
            value = Call.of("%", value);
        }
        return value;
    }

    private Syntax signed() {
        in.skipSpaces();
        if (in.take("-")) {
            return Call.of(Syntax.NEGATE, signed());
        } else if (in.take("+")) {
            return Call.of(Syntax.PLUS, signed());
        }
        return in.take("@") ? Call.of("SINGLE", intersection()) : intersection();
    }

    private Syntax intersection() {
        Syntax left = span();
        while (in.skipSpaces() && (Character.isLetterOrDigit(in.peek()) || "$'(_".indexOf(in.peek()) >= 0)) {
            left = Call.of(Syntax.INTERSECT, left, span());
        }
        return left;
    }

    private Syntax span() {
        Syntax left = suffixed();
        while (in.take(":")) {
            in.skipSpaces();
            left = Call.of(Syntax.SPAN, left, suffixed());
        }
        return left;
    }

    private Syntax suffixed() {
        Syntax value = operand();
        while (in.take("(")) {
            value = new Syntax.Invocation(value, arguments());
        }
        return in.take("#") ? Call.of("ANCHORARRAY", value) : value;
    }

    private Syntax operand() {
        if (in.take("(")) {
            Syntax inner = union();
            in.expect(")");
            return Call.of(Syntax.BRACKETS, inner);
        } else if (in.take("{")) {
            return array();
        }
        Syntax.Sheets sheets = ReferenceParser.sheets(in);
        Syntax reference = ReferenceParser.cells(in, sheets);
        if (reference != null) {
            return reference;
        }
        Scalar literal = literal();
        if (literal != null) {
            if (literal == Scalar.ErrorCode.REFERENCE) {
                // A deleted sheet leaves #REF!A1.
                ReferenceParser.cells(in, null);
            }
            return new Syntax.Constant(literal);
        }
        return in.peek() == '[' ? ReferenceParser.tablePart(in, "") : word(sheets);
    }

    private Syntax word(Syntax.@Nullable Sheets sheets) {
        MatchResult word = in.take(WORD);
        if (word == null) {
            throw in.unreadable();
        } else if (in.peek() == '[') {
            return ReferenceParser.tablePart(in, word.group());
        }
        String capitals = word.group().toUpperCase(Locale.ROOT);
        String name = capitals.startsWith("_XL") ? PREFIXES.matcher(capitals).replaceFirst("") : capitals;
        if (sheets == null && in.take("(")) {
            return new Call(name, !name.equals(capitals), arguments());
        }
        return Coercion.logical(name)
                .<Syntax>map(Syntax.Constant::new)
                .orElseGet(() -> new Syntax.Name(sheets, word.group()));
    }

    private @Nullable Scalar literal() {
        Pattern expected = switch (in.peek()) {
            case '"' -> TEXT;
            case '#' -> FAULT;
            default -> NUMBER;
        };
        MatchResult found = in.take(expected);
        if (found == null) {
            return null;
        }
        return switch (found.group().charAt(0)) {
            case '"' -> new Scalar.Text(found.group(1).replace("\"\"", "\""));
            case '#' -> Scalar.ErrorCode.of(found.group()).orElseThrow(in::unreadable);
            default -> Scalar.of(Double.parseDouble(found.group()));
        };
    }

    private List<Syntax> arguments() {
        List<Syntax> arguments = new ArrayList<>();
        in.skipSpaces();
        if (in.take(")")) {
            return arguments;
        }
        do {
            in.skipSpaces();
            arguments.add(in.peek() == ',' || in.peek() == ')' ? new Syntax.Constant(Scalar.Empty.OMITTED) : binary(0));
        } while (in.take(","));
        in.expect(")");
        return arguments;
    }

    private Syntax array() {
        List<Scalar> values = new ArrayList<>();
        int height = 0;
        int width = 0;
        do {
            do {
                values.add(element());
                in.skipSpaces();
            } while (in.take(","));
            if (++height == 1) {
                width = values.size();
            }
            if (values.size() != height * width) {
                throw in.unreadable();
            }
        } while (in.take(";"));
        in.expect("}");
        return new Syntax.Constant(new Matrix(height, width, values.toArray(Scalar[]::new)));
    }

    private Scalar element() {
        in.skipSpaces();
        boolean negative = !in.take("+") && in.take("-");
        if (operand() instanceof Syntax.Constant constant && constant.value() instanceof Scalar value) {
            return negative && value instanceof Scalar.Numeric number ? Scalar.of(-number.value()) : value;
        }
        throw in.unreadable();
    }
}

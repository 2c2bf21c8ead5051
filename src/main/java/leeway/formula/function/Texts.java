package leeway.formula.function;

import static leeway.formula.call.Arguments.require;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import leeway.formula.call.Arguments;
import leeway.formula.value.Coercion;
import leeway.formula.value.Matrix;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Value;

/** The functions of text. */
final class Texts {
    private static final Pattern WORD_START = Pattern.compile("(?<!\\p{L})\\p{L}");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Texts() {}

    static void define(Library library) {
        text(library, "LEFT", "v[v", in -> in.text(0).substring(0, length(in, 1)));
        text(library, "RIGHT", "v[v", in -> in.text(0).substring(in.text(0).length() - length(in, 1)));
        text(library, "MID", "vvv", in -> in.text(0).substring(start(in), end(in)));
        text(
                library,
                "REPLACE",
                "vvvv",
                in -> in.text(0).substring(0, start(in))
                        + in.text(3)
                        + in.text(0).substring(end(in)));
        text(
                library,
                "UPPER",
                "v",
                in -> in.text(0)
                        .codePoints()
                        .map(Character::toUpperCase)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
        text(library, "LOWER", "v", in -> in.text(0).toLowerCase(Locale.ROOT));
        text(
                library,
                "PROPER",
                "v",
                in -> WORD_START
                        .matcher(in.text(0).toLowerCase(Locale.ROOT))
                        .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)));
        text(library, "TRIM", "v", in -> in.text(0).replaceAll(" +", " ").replaceAll("^ | $", ""));
        text(library, "CLEAN", "v", in -> in.text(0).replaceAll("[\\x00-\\x1F]", ""));
        text(library, "SUBSTITUTE", "vvv[v", Texts::substitute);
        text(library, "REPT", "vv", in -> {
            require(in.whole(1) >= 0 && in.number(1) * in.text(0).length() <= Short.MAX_VALUE + 1, ErrorCode.VALUE);
            return in.text(0).repeat(in.whole(1));
        });
        text(library, "CONCATENATE", "*v", in -> joined(in, "", false));
        text(library, "CONCAT", "*r", in -> joined(in, "", false));
        text(library, "TEXTJOIN", "vv*r", in -> joined(in.from(2), in.text(0), !in.has(1) || in.truth(1, true)));
        text(library, "CHAR", "v", in -> {
            require(in.whole(0) >= 1 && in.whole(0) <= 255, ErrorCode.VALUE);
            return new String(new byte[] {(byte) in.whole(0)}, WINDOWS);
        });
        text(library, "UNICHAR", "v", in -> {
            require(in.whole(0) >= 1 && Character.isValidCodePoint(in.whole(0)), ErrorCode.VALUE);
            return Character.toString(in.whole(0));
        });
        text(library, "TEXT", "vv", Formatting::text);
        text(library, "FIXED", "v[vv", Formatting::fixed);
        text(library, "DOLLAR", "v[v", Formatting::dollars);
        library.fixed("TEXTBEFORE", "vv[vvvv", in -> around(in, true));
        library.fixed("TEXTAFTER", "vv[vvvv", in -> around(in, false));
        library.fixed("TEXTSPLIT", "vr[rvvv", Texts::split);
        library.fixed("EXACT", "vv", in -> Scalar.of(in.text(0).equals(in.text(1))));
        numbers(library);
    }

    private static void numbers(Library library) {
        library.number("LEN", "v", in -> in.text(0).length());
        library.number("CODE", "v", in -> filled(in).getBytes(WINDOWS)[0] & 0xFF);
        library.number("UNICODE", "v", in -> filled(in).codePointAt(0));
        library.number("FIND", "vv[v", in -> position(in, from -> in.text(1).indexOf(in.text(0), from)));
        library.number(
                "SEARCH", "vv[v", in -> position(in, from -> new Wildcards(in.text(0)).findIn(in.text(1), from)));
        library.compiled(
                "VALUE",
                "v",
                in -> in.algebra()
                        .map(
                                in.scalar(0),
                                value -> value.isLogical()
                                        ? ErrorCode.VALUE
                                        : Scalar.of(in.algebra().number(value))));
        library.number("NUMBERVALUE", "v[vv", in -> {
            String decimal = in.has(1) ? in.text(1) : ".";
            String usualGroupMark = decimal.equals(",") ? "." : ",";
            String text = in.text(0).replace(" ", "").replace(in.has(2) ? in.text(2) : usualGroupMark, "");
            require(!decimal.isEmpty(), ErrorCode.VALUE);
            return text.isEmpty() ? 0 : Coercion.number(Scalar.of(text.replace(decimal.charAt(0), '.')), in.dates());
        });
    }

    private static void text(Library library, String name, String signature, Function<Arguments, String> body) {
        library.fixed(name, signature, in -> Scalar.of(body.apply(in)));
    }

    private static String filled(Arguments in) {
        require(!in.text(0).isEmpty(), ErrorCode.VALUE);
        return in.text(0);
    }

    private static int length(Arguments in, int k) {
        int longest = in.text(0).length();
        require(in.number(k, 1) >= 0, ErrorCode.VALUE);
        return (int) Math.min(longest, Numbers.floor(in.number(k, 1)));
    }

    private static int start(Arguments in) {
        int longest = in.text(0).length();
        require(in.whole(1) >= 1, ErrorCode.VALUE);
        return Math.min(longest, in.whole(1) - 1);
    }

    private static int end(Arguments in) {
        return Math.min(in.text(0).length(), start(in) + length(in, 2));
    }

    private static double position(Arguments in, IntUnaryOperator search) {
        int from = (int) in.number(2, 1) - 1;
        int found = search.applyAsInt(Math.max(0, from));
        require(from >= 0 && from <= in.text(1).length() && found >= 0, ErrorCode.VALUE);
        return found + 1;
    }

    private static String joined(Arguments in, String between, boolean skipsEmpty) {
        return in.values().stream()
                .flatMap(value -> Arguments.tables(value).stream())
                .flatMap(table -> (skipsEmpty || between.isEmpty() ? table.filledValues() : table.values()).stream())
                .map(Coercion::text)
                .filter(text -> !skipsEmpty || !text.isEmpty())
                .collect(Collectors.joining(between));
    }

    private static List<MatchResult> occurrences(String text, List<String> marks, boolean anyCase) {
        return Pattern.compile(
                        marks.stream().map(Pattern::quote).collect(Collectors.joining("|")),
                        anyCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                .matcher(text)
                .results()
                .toList();
    }

    private static String substitute(Arguments in) {
        String text = in.text(0);
        String old = in.text(1);
        String fresh = in.text(2);
        if (in.count() == 3) {
            return old.isEmpty() ? text : text.replace(old, fresh);
        }
        require(in.whole(3) >= 1, ErrorCode.VALUE);
        return occurrences(text, List.of(old), false).stream()
                .skip(in.whole(3) - 1L)
                .findFirst()
                .filter(found -> !old.isEmpty())
                .map(found -> text.substring(0, found.start()) + fresh + text.substring(found.end()))
                .orElse(text);
    }

    private static Scalar around(Arguments in, boolean before) {
        String text = in.text(0);
        List<MatchResult> found = occurrences(text, List.of(in.text(1)), in.whole(3, 0) != 0);
        int instance = in.whole(2, 1);
        require(instance != 0, ErrorCode.VALUE);
        int k = instance > 0 ? instance - 1 : found.size() + instance;
        if (k >= 0 && k < found.size()) {
            return Scalar.of(
                    before
                            ? text.substring(0, found.get(k).start())
                            : text.substring(found.get(k).end()));
        } else if (in.whole(4, 0) != 0 && Math.abs(instance) == found.size() + 1) {
            return Scalar.of(before == (instance > 0) ? text : "");
        }
        return in.has(5) ? in.scalar(5) : ErrorCode.NOT_AVAILABLE;
    }

    private static Value split(Arguments in) {
        List<List<String>> rows = pieces(in, filled(in), 2).stream()
                .map(row -> pieces(in, row, 1))
                .toList();
        Scalar padding = in.has(5) ? in.scalar(5) : ErrorCode.NOT_AVAILABLE;
        return Matrix.of(
                rows.size(),
                rows.stream().mapToInt(List::size).max().orElse(0),
                (row, column) ->
                        column < rows.get(row).size() ? Scalar.of(rows.get(row).get(column)) : padding);
    }

    private static List<String> pieces(Arguments in, String text, int marks) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        if (in.has(marks)) {
            List<String> between =
                    in.table(marks).values().stream().map(Coercion::text).toList();
            require(!between.contains(""), ErrorCode.VALUE);
            for (MatchResult mark : occurrences(text, between, in.whole(4, 0) != 0)) {
                pieces.add(text.substring(from, mark.start()));
                from = mark.end();
            }
        }
        pieces.add(text.substring(from));
        return pieces.stream()
                .filter(piece -> !piece.isEmpty() || !in.truth(3, false))
                .toList();
    }
}

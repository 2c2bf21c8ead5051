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
        text(library, "LEFT(text, [num_chars])", in -> in.text("text").substring(0, length(in, "num_chars")));
        text(
                library,
                "RIGHT(text, [num_chars])",
                in -> in.text("text").substring(in.text("text").length() - length(in, "num_chars")));
        text(library, "MID(text, start_num, num_chars)", in -> in.text("text").substring(start(in), end(in)));
        text(
                library,
                "REPLACE(text, start_num, num_chars, new_text)",
                in -> in.text("text").substring(0, start(in))
                        + in.text("new_text")
                        + in.text("text").substring(end(in)));
        text(
                library,
                "UPPER(text)",
                in -> in.text("text")
                        .codePoints()
                        .map(Character::toUpperCase)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
        text(library, "LOWER(text)", in -> in.text("text").toLowerCase(Locale.ROOT));
        text(
                library,
                "PROPER(text)",
                in -> WORD_START
                        .matcher(in.text("text").toLowerCase(Locale.ROOT))
                        .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)));
        text(library, "TRIM(text)", in -> in.text("text").replaceAll(" +", " ").replaceAll("^ | $", ""));
        text(library, "CLEAN(text)", in -> in.text("text").replaceAll("[\\x00-\\x1F]", ""));
        text(library, "SUBSTITUTE(text, old_text, new_text, [instance_num])", Texts::substitute);
        text(library, "REPT(text, number_times)", in -> {
            require(
                    in.whole("number_times") >= 0
                            && in.number("number_times") * in.text("text").length() <= Short.MAX_VALUE + 1,
                    ErrorCode.VALUE);
            return in.text("text").repeat(in.whole("number_times"));
        });
        text(library, "CONCATENATE(text...)", in -> joined(in, "", false));
        text(library, "CONCAT(text... as range)", in -> joined(in, "", false));
        text(
                library,
                "TEXTJOIN(delimiter, ignore_empty, text... as range)",
                in -> joined(
                        in.from(2), in.text("delimiter"), !in.has("ignore_empty") || in.truth("ignore_empty", true)));
        text(library, "CHAR(number)", in -> {
            require(in.whole("number") >= 1 && in.whole("number") <= 255, ErrorCode.VALUE);
            return new String(new byte[] {(byte) in.whole("number")}, WINDOWS);
        });
        text(library, "UNICHAR(number)", in -> {
            require(in.whole("number") >= 1 && Character.isValidCodePoint(in.whole("number")), ErrorCode.VALUE);
            return Character.toString(in.whole("number"));
        });
        text(library, "TEXT(value, format_text)", Formatting::text);
        text(library, "FIXED(number, [decimals], [no_commas])", Formatting::fixed);
        text(library, "DOLLAR(number, [decimals])", Formatting::dollars);
        library.fixed(
                "TEXTBEFORE(text, delimiter, [instance_num], [match_mode], [match_end], [if_not_found])",
                in -> around(in, true));
        library.fixed(
                "TEXTAFTER(text, delimiter, [instance_num], [match_mode], [match_end], [if_not_found])",
                in -> around(in, false));
        library.fixed(
                "TEXTSPLIT(text, col_delimiter as range, [row_delimiter as range], [ignore_empty], [match_mode], [pad_with])",
                Texts::split);
        library.fixed("EXACT(text1, text2)", in -> Scalar.of(in.text("text1").equals(in.text("text2"))));
        numbers(library);
    }

    private static void numbers(Library library) {
        library.number("LEN(text)", in -> in.text("text").length());
        library.number("CODE(text)", in -> filled(in).getBytes(WINDOWS)[0] & 0xFF);
        library.number("UNICODE(text)", in -> filled(in).codePointAt(0));
        library.number(
                "FIND(find_text, within_text, [start_num])",
                in -> position(in, from -> in.text("within_text").indexOf(in.text("find_text"), from)));
        library.number(
                "SEARCH(find_text, within_text, [start_num])",
                in -> position(in, from -> new Wildcards(in.text("find_text")).findIn(in.text("within_text"), from)));
        library.compiled(
                "VALUE(text)",
                in -> in.algebra()
                        .map(
                                in.scalar("text"),
                                value -> value.isLogical()
                                        ? ErrorCode.VALUE
                                        : Scalar.of(in.algebra().number(value))));
        library.number("NUMBERVALUE(text, [decimal_separator], [group_separator])", in -> {
            String decimal = in.has("decimal_separator") ? in.text("decimal_separator") : ".";
            String usualGroupMark = decimal.equals(",") ? "." : ",";
            String text = in.text("text")
                    .replace(" ", "")
                    .replace(in.has("group_separator") ? in.text("group_separator") : usualGroupMark, "");
            require(!decimal.isEmpty(), ErrorCode.VALUE);
            return text.isEmpty() ? 0 : Coercion.number(Scalar.of(text.replace(decimal.charAt(0), '.')), in.dates());
        });
    }

    private static void text(Library library, String declaration, Function<Arguments, String> body) {
        library.fixed(declaration, in -> Scalar.of(body.apply(in)));
    }

    private static String filled(Arguments in) {
        require(!in.text("text").isEmpty(), ErrorCode.VALUE);
        return in.text("text");
    }

    private static int length(Arguments in, String name) {
        int longest = in.text("text").length();
        require(in.number(name, 1) >= 0, ErrorCode.VALUE);
        return (int) Math.min(longest, Numbers.floor(in.number(name, 1)));
    }

    private static int start(Arguments in) {
        int longest = in.text("text").length();
        require(in.whole("start_num") >= 1, ErrorCode.VALUE);
        return Math.min(longest, in.whole("start_num") - 1);
    }

    private static int end(Arguments in) {
        return Math.min(in.text("text").length(), start(in) + length(in, "num_chars"));
    }

    private static double position(Arguments in, IntUnaryOperator search) {
        int from = (int) in.number("start_num", 1) - 1;
        int found = search.applyAsInt(Math.max(0, from));
        require(from >= 0 && from <= in.text("within_text").length() && found >= 0, ErrorCode.VALUE);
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
        String text = in.text("text");
        String old = in.text("old_text");
        String fresh = in.text("new_text");
        if (in.count() == 3) {
            return old.isEmpty() ? text : text.replace(old, fresh);
        }
        require(in.whole("instance_num") >= 1, ErrorCode.VALUE);
        return occurrences(text, List.of(old), false).stream()
                .skip(in.whole("instance_num") - 1L)
                .findFirst()
                .filter(found -> !old.isEmpty())
                .map(found -> text.substring(0, found.start()) + fresh + text.substring(found.end()))
                .orElse(text);
    }

    private static Scalar around(Arguments in, boolean before) {
        String text = in.text("text");
        List<MatchResult> found = occurrences(text, List.of(in.text("delimiter")), in.whole("match_mode", 0) != 0);
        int instance = in.whole("instance_num", 1);
        require(instance != 0, ErrorCode.VALUE);
        int k = instance > 0 ? instance - 1 : found.size() + instance;
        if (k >= 0 && k < found.size()) {
            return Scalar.of(
                    before
                            ? text.substring(0, found.get(k).start())
                            : text.substring(found.get(k).end()));
        } else if (in.whole("match_end", 0) != 0 && Math.abs(instance) == found.size() + 1) {
            return Scalar.of(before == (instance > 0) ? text : "");
        }
        return in.has("if_not_found") ? in.scalar("if_not_found") : ErrorCode.NOT_AVAILABLE;
    }

    private static Value split(Arguments in) {
        List<List<String>> rows = pieces(in, filled(in), "row_delimiter").stream()
                .map(row -> pieces(in, row, "col_delimiter"))
                .toList();
        Scalar padding = in.has("pad_with") ? in.scalar("pad_with") : ErrorCode.NOT_AVAILABLE;
        return Matrix.of(
                rows.size(),
                rows.stream().mapToInt(List::size).max().orElse(0),
                (row, column) ->
                        column < rows.get(row).size() ? Scalar.of(rows.get(row).get(column)) : padding);
    }

    private static List<String> pieces(Arguments in, String text, String marks) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        if (in.has(marks)) {
            List<String> between =
                    in.table(marks).values().stream().map(Coercion::text).toList();
            require(!between.contains(""), ErrorCode.VALUE);
            for (MatchResult mark : occurrences(text, between, in.whole("match_mode", 0) != 0)) {
                pieces.add(text.substring(from, mark.start()));
                from = mark.end();
            }
        }
        pieces.add(text.substring(from));
        return pieces.stream()
                .filter(piece -> !piece.isEmpty() || !in.truth("ignore_empty", false))
                .toList();
    }
}

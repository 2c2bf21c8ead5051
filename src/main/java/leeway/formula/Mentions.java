package leeway.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds whatever looks like a reference or a name in a formula's text, without parsing it. */
public final class Mentions {
    private static final String QUOTED = "\"[^\"]*+\"";
    private static final Pattern TOKEN = Pattern.compile(
            QUOTED + "|((?:'(?:[^']|'')++'!)?[\\p{L}\\p{N}_.$:!\\\\]++(?:\\[(?:[^\\[\\]]|\\[[^]]*+])*+])?)(\\()?");

    private Mentions() {}

    public static List<String> in(String formula) {
        return TOKEN.matcher(formula)
                .results()
                .filter(Mentions::isMention)
                .map(MatchResult::group)
                .toList();
    }

    public static String replace(String formula, UnaryOperator<String> replacement) {
        return TOKEN.matcher(formula)
                .replaceAll(token ->
                        Matcher.quoteReplacement(isMention(token) ? replacement.apply(token.group()) : token.group()));
    }

    public static boolean callsFunction(String formula) {
        return TOKEN.matcher(formula).results().anyMatch(token -> token.group(2) != null);
    }

    private static boolean isMention(MatchResult token) {
        return token.group(1) != null && token.group(2) == null;
    }
}

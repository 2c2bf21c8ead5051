package leeway.formula.function;

import java.util.stream.IntStream;

/** Text in which {@code *} stands for any run of letters, {@code ?} for any one, and {@code ~} protects the next. */
record Wildcards(String pattern) {
    boolean matches(String text) {
        return matchesFrom(text, 0, true);
    }

    /** Where it first occurs at or after a position; -1 if it does not. */
    int findIn(String text, int from) {
        return IntStream.rangeClosed(from, text.length())
                .filter(start -> matchesFrom(text, start, false))
                .findFirst()
                .orElse(-1);
    }

    /** Goes back only to the last star, so that many stars cannot make it slow. */
    private boolean matchesFrom(String text, int start, boolean toTheEnd) {
        int p = 0;
        int t = start;
        int afterStar = -1;
        int starTook = start;
        while (p < pattern.length() || (toTheEnd && t < text.length())) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                afterStar = ++p;
                starTook = t;
            } else if (p < pattern.length() && t < text.length() && fits(p, text, t)) {
                p += isEscape(p) ? 2 : 1;
                t++;
            } else if (afterStar >= 0 && starTook < text.length()) {
                p = afterStar;
                t = ++starTook;
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean isEscape(int p) {
        return pattern.charAt(p) == '~' && p + 1 < pattern.length() && "*?~".indexOf(pattern.charAt(p + 1)) >= 0;
    }

    private boolean fits(int p, String text, int t) {
        return pattern.charAt(p) == '?' || pattern.regionMatches(true, isEscape(p) ? p + 1 : p, text, t, 1);
    }
}

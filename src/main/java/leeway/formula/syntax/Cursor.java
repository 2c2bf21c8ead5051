package leeway.formula.syntax;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.formula.value.Unsupported;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/** A place in a formula's text. */
final class Cursor {
    private final String text;
    private int position;

    Cursor(String text) {
        this.text = text;
    }

    /** 0 at the end. */
    char peek() {
        return position < text.length() ? text.charAt(position) : 0;
    }

    char next() {
        if (position == text.length()) {
            throw unreadable();
        }
        return text.charAt(position++);
    }

    /** Whether there were any. */
    boolean skipSpaces() {
        int start = position;
        while (Character.isWhitespace(peek())) {
            position++;
        }
        return position > start;
    }

    boolean take(String symbol) {
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    @Nullable
    MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    void expect(String symbol) {
        skipSpaces();
        if (!take(symbol)) {
            throw unreadable();
        }
    }

    Unsupported unreadable() {
        return new Unsupported("it is written in a way that Leeway cannot read, at "
                + Words.quoted(text.substring(Math.max(0, position - 10))));
    }
}

package leeway.export;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import leeway.words.Words;

/** Turns the analyst's names into ones that every solver accepts, each different from the rest. */
final class SafeNames {
    private static final int LONGEST = 60;

    /** Words of the two formats, and beginnings that a reader would take for a number. */
    private static final Pattern RESERVED = Pattern.compile(
            "(?i)(\\d|e\\d|ee|inf|nan).*|e|st|s|subject|such|to|that|end|free|bounds?|bin|binar(y|ies)|gen|generals?|int|integers?|semis?|sos\\d?|m(in|ax)(imi[sz]e|imum)?|name|rows|columns|rhs|ranges|endata|marker|objsense|[cq]section|qc?matrix|quadobj");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final List<String> legend = new ArrayList<>();

    /** {@code letter} starts a name that could not stand by itself. */
    String of(String typed, String letter) {
        String unaccented = Normalizer.normalize(typed, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String plain = unaccented.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
        boolean losesLetters =
                plain.length() > LONGEST || unaccented.codePoints().anyMatch(c -> c > 127 && Character.isLetter(c));
        plain = plain.substring(0, Math.min(LONGEST, plain.length()));
        if (plain.isEmpty()) {
            plain = letter;
        } else if (RESERVED.matcher(plain).matches()) {
            plain = letter + "_" + plain;
        }
        String name = plain;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = plain + "_" + (1 + lastNumbers.merge(plain, 1, Integer::sum));
        }
        if (losesLetters) {
            legend.add(name + " is " + Words.quoted(typed) + ".");
        }
        return name;
    }

    /** A sentence for each name that can no longer be recognised. */
    List<String> legend() {
        return legend;
    }
}

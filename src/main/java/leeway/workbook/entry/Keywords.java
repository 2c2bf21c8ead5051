package leeway.workbook.entry;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Matches what people type against the words that Leeway knows. */
public final class Keywords {
    private static final String BRACKETS_AND_NON_LETTERS = "\\(.*\\)|\\[.*]|[^\\p{L}]";
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Map<String, String> SYNONYMS = synonyms(
            "min: minimise, minimize, minimum",
            "max: maximise, maximize, maximum",
            "<=: ≤, ≦, ⩽, =<, at most",
            ">=: ≥, ≧, ⩾, =>, at least",
            "=: ==, equals, equal to",
            "integer: int, whole, whole number",
            "binary: bin",
            "sinusoid: sinusoidal",
            "mean: average",
            "lukasiewicz: łukasiewicz",
            "anneal: annealing",
            "none: no limit, unlimited",
            "thresholds: threshold");

    private Keywords() {}

    private static Map<String, String> synonyms(String... lines) {
        Map<String, String> synonyms = new HashMap<>();
        for (String line : lines) {
            String[] words = line.split("[:,] ", -1);
            Arrays.stream(words).forEach(word -> synonyms.put(key(word), words[0]));
        }
        return Map.copyOf(synonyms);
    }

    /** The text with every kind of space made a plain one, and none at the ends. */
    public static String tidy(String text) {
        if (isOneWord(text)) {
            return text;
        }
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Equal for two names that differ only in letter case and spacing. */
    public static String nameKey(String name) {
        return Normalizer.normalize(tidy(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Most cells are, and need none of the patterns. */
    private static boolean isOneWord(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) <= ' ' || text.charAt(k) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String key(String text) {
        String plain = isOneWord(text)
                ? text
                : ACCENTS.matcher(Normalizer.normalize(tidy(text), Normalizer.Form.NFKD))
                        .replaceAll("");
        return plain.toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace(" ", "")
                .replace("-", "")
                .replace("_", "");
    }

    /** Whether the text is this very word, in any letter case. */
    public static boolean is(String text, Object word) {
        return text.length() < 40 && key(text).equals(key(word.toString()));
    }

    /** The choice that the text spells, or is another word for. */
    public static <T> Optional<T> parse(String text, List<T> choices) {
        String key = key(text);
        String meaning = SYNONYMS.getOrDefault(key, key);
        return choices.stream()
                .filter(choice -> List.of(key, meaning).contains(key(choice.toString())))
                .findFirst();
    }

    /** The choice that the text is probably a slip for. */
    public static <T> Optional<T> nearMiss(String text, List<T> choices) {
        String letters = key(text).replaceAll(BRACKETS_AND_NON_LETTERS, "");
        return choices.stream()
                .filter(choice -> isSlipFor(letters, key(choice.toString())))
                .findFirst();
    }

    /** Whether it is the start of the word, or the word with one typing error, or with two if the word is long. */
    private static boolean isSlipFor(String letters, String word) {
        if (letters.length() >= 3 && word.startsWith(letters)) {
            return true;
        }
        int errorsAllowed = word.length() > 6 ? 2 : 1;
        return letters.length() <= word.length() + errorsAllowed && distance(letters, word) <= errorsAllowed;
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}

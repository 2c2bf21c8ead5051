package leeway.xlsx.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import leeway.xlsx.parts.Parts;

/** Looks for a word in a part's bytes, which takes a fraction of the time of parsing it. */
final class PartSearch {
    private static final int CHUNK = 1 << 16;

    private PartSearch() {}

    /** {@code word} is one or more letters of ASCII, and its letter case does not matter. */
    static boolean finds(Parts parts, String part, String word) throws IOException {
        byte[] wanted = word.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.US_ASCII);
        // Each chunk follows the end of the one before, where the word may have begun.
        int overlap = wanted.length - 1;
        byte[] buffer = new byte[overlap + CHUNK];
        try (InputStream in = parts.open(part)) {
            int count;
            do {
                count = in.readNBytes(buffer, overlap, CHUNK);
                if (startsWithin(buffer, count, wanted)) {
                    return true;
                }
                System.arraycopy(buffer, count, buffer, 0, overlap);
            } while (count == CHUNK);
        }
        return false;
    }

    /** Whether the word starts at one of the first {@code count} bytes. */
    private static boolean startsWithin(byte[] bytes, int count, byte[] wanted) {
        for (int start = 0; start < count; start++) {
            int matched = 0;
            while (matched < wanted.length && lowerCase(bytes[start + matched]) == wanted[matched]) {
                matched++;
            }
            if (matched == wanted.length) {
                return true;
            }
        }
        return false;
    }

    private static int lowerCase(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }
}

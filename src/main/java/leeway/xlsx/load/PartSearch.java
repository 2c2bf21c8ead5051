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

    /** {@code word} is in ASCII, and its letter case does not matter. */
    static boolean finds(Parts parts, String part, String word) throws IOException {
        String wanted = word.toLowerCase(Locale.ROOT);
        String tail = "";
        try (InputStream in = parts.open(part)) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                String text = tail + new String(chunk, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
                if (text.contains(wanted)) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - wanted.length()));
            }
        }
        return false;
    }
}

package leeway.bundle;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java finds its own files through the computer's code page, so it cannot start from a folder in another alphabet. A
 * program's manifest can ask Windows, from version 1903 on, for UTF-8 instead. jpackage has no option for that.
 */
final class Utf8Manifest {
    private static final Pattern MANIFEST = Pattern.compile("(?s)<assembly .*?</assembly>");
    private static final String END_OF_SETTINGS = "</asmv3:windowsSettings>";
    private static final String UTF_8 =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    // Places in a 64-bit program, from Microsoft's description of the PE format.
    private static final int HEADER_POINTER = 0x3C;
    private static final int SIGNATURE_POINTER_IN_HEADER = 0xA8;

    private Utf8Manifest() {}

    static void putInto(Path program) throws IOException {
        String bytes = Files.readString(program, StandardCharsets.ISO_8859_1);
        Matcher manifest = MANIFEST.matcher(bytes);
        if (!manifest.find()) {
            throw new IOException(program + " has no manifest.");
        }
        // The new manifest must take exactly the room of the old, so that nothing else in the file moves.
        int room = manifest.group().length();
        String changed = shortened(manifest.group()).replace(END_OF_SETTINGS, UTF_8 + END_OF_SETTINGS);
        if (!changed.contains(UTF_8) || changed.length() > room) {
            throw new IOException("The manifest of " + program + " has no place for a code page.");
        }
        String whole = bytes.substring(0, manifest.start())
                + changed
                + " ".repeat(room - changed.length())
                + bytes.substring(manifest.end());
        program.toFile().setWritable(true);
        Files.write(program, unsigned(whole.getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static String shortened(String xml) {
        return xml.replaceAll("\"></\\w+>", "\"/>").replaceAll("<description>.*?</description>", "");
    }

    /** A signature would now be false, which is worse than none. It stands at the end of the file. */
    private static byte[] unsigned(byte[] program) {
        ByteBuffer fields = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
        int pointer = fields.getInt(HEADER_POINTER) + SIGNATURE_POINTER_IN_HEADER;
        int signature = fields.getInt(pointer);
        fields.putLong(pointer, 0);
        return signature == 0 ? program : Arrays.copyOf(program, signature);
    }
}

package leeway.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Parts;

/** What Leeway reads or changes at the head of a sheet that is already there. */
final class SheetPatch {
    private static final Pattern SELECTED =
            Pattern.compile("(<(?:\\w+:)?sheetView\\b[^>]*?)\\s+tabSelected=[\"'](?:1|true)[\"']");
    private static final int HEAD_BYTES = 1 << 14;

    private SheetPatch() {}

    /**
     * Excel groups sheets that are selected together, and then types into all of them at once. The flag is cut from
     * the bytes, since any XML writer would change the rest of the analyst's sheet.
     */
    static void deselect(Parts parts, String part) throws IOException {
        try (InputStream in = parts.open(part)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            Matcher selected = SELECTED.matcher(new String(head, StandardCharsets.ISO_8859_1));
            if (selected.find()) {
                parts.putHead(part, selected.replaceAll("$1").getBytes(StandardCharsets.ISO_8859_1), head.length);
            }
        }
    }

    /** The name by which macros know a sheet; empty if it has none. */
    static String codeName(Parts parts, String part) throws IOException {
        if (parts.declaredSize(part) == 0) {
            return "";
        }
        try (InputStream in = parts.open(part)) {
            XmlStream xml = new XmlStream(in);
            return xml.nextWithin(1) && xml.name().equals("sheetPr") ? xml.attribute("codeName") : "";
        } catch (XMLStreamException e) {
            throw new IOException("one of its parts is not well formed", e);
        }
    }
}

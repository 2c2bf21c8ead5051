package leeway.xlsx.load;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import leeway.xlsx.parts.Xml;
import leeway.xlsx.parts.XmlParser;

/** Reads a large part element by element. */
public final class XmlStream {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader reader;
    private int depth;

    public XmlStream(InputStream in) throws XMLStreamException {
        reader = XmlParser.stream(in);
        nextWithin(0);
    }

    /** How many elements are open, the current one included. */
    public int depth() {
        return depth;
    }

    /** Moves to the next child of the element that is open at a depth. False once that element has ended. */
    public boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            int event = XmlParser.next(reader);
            if (event == XMLStreamConstants.START_ELEMENT && ++depth == parent + 1) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
        return false;
    }

    public String name() {
        return reader.getLocalName();
    }

    /** Empty if it is not there. */
    public String attribute(String name) {
        for (int k = reader.getAttributeCount() - 1; k >= 0; k--) {
            if (reader.getAttributeLocalName(k).equals(name)) {
                return reader.getAttributeValue(k);
            }
        }
        return "";
    }

    public int number(String name, int otherwise) {
        String text = attribute(name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    boolean flag(String name) {
        return Xml.isTrue(attribute(name));
    }

    /** The text of the current element, which this ends. */
    public String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** The runs of a rich text put together, without the guide to its pronunciation. */
    String richText() throws XMLStreamException {
        String text = "";
        for (int parent = depth; nextWithin(parent); ) {
            String run = switch (name()) {
                case "t" -> unescaped(text());
                case "r" -> richText();
                default -> "";
            };
            text = text.isEmpty() ? run : text + run;
        }
        return text;
    }

    /** Without Excel's own escapes, such as {@code _x0020_} for a space. */
    public static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}

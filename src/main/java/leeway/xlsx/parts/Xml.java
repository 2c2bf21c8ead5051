package leeway.xlsx.parts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import leeway.words.Words;
import org.w3c.dom.DOMException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reading, changing and writing the XML of a package's parts. */
public final class Xml {
    public static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Xml() {}

    public static Element parse(byte[] content) throws IOException {
        return parse(content, unused -> {});
    }

    /** {@code ended} is given each element as soon as it is complete, and may change what is inside it. */
    public static Element parse(byte[] content, Consumer<Element> ended) throws IOException {
        try {
            return XmlParser.tree(content, ended);
        } catch (XMLStreamException | DOMException e) {
            throw new IOException("one of its parts is not well formed", e);
        }
    }

    public static byte[] bytes(Element root) {
        return XmlPrinter.print(root.getOwnerDocument()).getBytes(StandardCharsets.UTF_8);
    }

    /** Keeps what is inside an element as finished XML, which takes a small part of a tree's memory. It is then out of reach. */
    public static void seal(Element element) {
        XmlPrinter.seal(element);
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    public static Optional<Element> child(Element parent, String name) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && name.equals(child.getLocalName())) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The children of the child of this name; none if there is no such child. */
    public static List<Element> grandchildren(Element parent, String name) {
        return child(parent, name).map(Xml::children).orElse(List.of());
    }

    public static int number(Element element, String attribute, int otherwise) {
        return element.hasAttribute(attribute)
                ? Integer.parseInt(element.getAttribute(attribute).strip())
                : otherwise;
    }

    public static boolean isTrue(String attribute) {
        return attribute.equals("1") || attribute.equals("true");
    }

    /** The child of this name, made if need be. The schema puts it before the first of its {@code followers}. */
    public static Element ensure(Element parent, String name, String... followers) {
        return child(parent, name).orElseGet(() -> {
            Element made = make(parent, name);
            parent.insertBefore(
                    made,
                    children(parent).stream()
                            .filter(child -> List.of(followers).contains(child.getLocalName()))
                            .findFirst()
                            .orElse(null));
            return made;
        });
    }

    /** A new element in its relative's namespace. {@code attributes} are names and values in turn. */
    public static Element make(Element relative, String name, String... attributes) {
        Element made = relative.getOwnerDocument()
                .createElementNS(
                        relative.getNamespaceURI(),
                        relative.getPrefix() == null ? name : relative.getPrefix() + ":" + name);
        for (int k = 0; k < attributes.length; k += 2) {
            made.setAttributeNS(null, attributes[k], attributes[k + 1]);
        }
        return made;
    }

    public static Element append(Element parent, String name, String... attributes) {
        return (Element) parent.appendChild(make(parent, name, attributes));
    }

    /** Text for an element or an attribute that cannot hold control characters. */
    public static String escaped(String text) {
        return markupEscaped(Words.oneLine(text));
    }

    /** Text for a cell, with Excel's own escapes for what XML cannot hold. */
    public static String cellText(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder encoded = new StringBuilder();
        LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_").codePoints().forEach(point -> {
            if ((point < ' ' && point != '\n' && point != '\t')
                    || Character.getType(point) == Character.SURROGATE
                    || point == 0xFFFE
                    || point == 0xFFFF) {
                encoded.append(String.format(Locale.ROOT, "_x%04X_", point));
            } else {
                encoded.appendCodePoint(point);
            }
        });
        return encoded.toString();
    }

    private static boolean isPlain(String text) {
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (letter < ' ' || letter >= Character.MIN_SURROGATE) {
                return false;
            }
        }
        return !text.contains("_x");
    }

    public static String markupEscaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

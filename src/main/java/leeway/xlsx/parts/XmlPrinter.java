package leeway.xlsx.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Writes a tree as text. The JDK's Transformer takes longer to set up than a workbook's parts take to write. */
final class XmlPrinter {
    private final StringBuilder xml = new StringBuilder();

    private XmlPrinter() {}

    static String print(Document document) {
        XmlPrinter printer = new XmlPrinter();
        printer.xml.append(Xml.DECLARATION);
        printer.children(document, scopeIn(document));
        return printer.xml.toString();
    }

    /** The finished XML is held as a CDATA node. The parser makes no such nodes, so there are no others. */
    static void seal(Element element) {
        XmlPrinter printer = new XmlPrinter();
        printer.children(element, scopeIn(element));
        element.setTextContent("");
        if (!printer.xml.isEmpty()) {
            element.appendChild(element.getOwnerDocument().createCDATASection(printer.xml.toString()));
        }
    }

    /** The namespace of each declaration that is in force inside a node. */
    private static Map<String, String> scopeIn(Node node) {
        if (node instanceof Document) {
            return Map.of(declarationOf(null), "", declarationOf("xml"), XMLConstants.XML_NS_URI);
        }
        Map<String, String> scope = scopeIn(node.getParentNode());
        NamedNodeMap attributes = node.getAttributes();
        for (int k = 0; k < attributes.getLength(); k++) {
            Node attribute = attributes.item(k);
            if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                scope = with(scope, attribute.getNodeName(), attribute.getNodeValue());
            }
        }
        return scope;
    }

    /** The attribute that declares a prefix or, for null, the default namespace. */
    static String declarationOf(@Nullable String prefix) {
        return prefix == null ? "xmlns" : "xmlns:" + prefix;
    }

    private void children(Node parent, Map<String, String> scope) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            switch (node.getNodeType()) {
                case Node.ELEMENT_NODE -> element((Element) node, scope);
                case Node.CDATA_SECTION_NODE -> xml.append(node.getNodeValue());
                case Node.COMMENT_NODE -> xml.append("<!--" + node.getNodeValue() + "-->");
                case Node.PROCESSING_INSTRUCTION_NODE ->
                    xml.append("<?" + node.getNodeName() + " " + node.getNodeValue() + "?>");
                default -> xml.append(text(node.getNodeValue()));
            }
        }
    }

    private void element(Element element, Map<String, String> outer) {
        xml.append('<').append(element.getTagName());
        Map<String, String> scope = outer;
        List<Node> named = new ArrayList<>(List.of(element));
        NamedNodeMap attributes = element.getAttributes();
        for (int k = 0; k < attributes.getLength(); k++) {
            Node attribute = attributes.item(k);
            attribute(attribute.getNodeName(), attribute.getNodeValue());
            if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                scope = with(scope, attribute.getNodeName(), attribute.getNodeValue());
            } else if (attribute.getPrefix() != null) {
                named.add(attribute);
            }
        }
        for (Node node : named) {
            scope = declared(node, scope);
        }
        if (element.hasChildNodes()) {
            xml.append('>');
            children(element, scope);
            xml.append("</").append(element.getTagName()).append('>');
        } else {
            xml.append("/>");
        }
    }

    /** A node that Leeway has added may have a prefix that the part never declared. */
    private Map<String, String> declared(Node node, Map<String, String> scope) {
        String declaration = declarationOf(node.getPrefix());
        String namespace = Objects.requireNonNullElse(node.getNamespaceURI(), "");
        if (namespace.equals(scope.get(declaration))) {
            return scope;
        }
        attribute(declaration, namespace);
        return with(scope, declaration, namespace);
    }

    private static Map<String, String> with(Map<String, String> scope, String declaration, String namespace) {
        Map<String, String> wider = new HashMap<>(scope);
        wider.put(declaration, namespace);
        return wider;
    }

    /** A parser would turn a bare line break or tab in an attribute into a space. */
    private void attribute(String name, String value) {
        String escaped =
                text(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
        xml.append(' ').append(name).append("=\"").append(escaped).append('"');
    }

    private static String text(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}

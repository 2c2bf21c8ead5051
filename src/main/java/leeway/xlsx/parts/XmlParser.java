package leeway.xlsx.parts;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads XML, as a stream or into a tree. A workbook has no document types, so one that declares any is refused. */
public final class XmlParser {
    private static final XMLInputFactory FACTORY = factory();
    private static final DOMImplementation TREES = trees();

    private XmlParser() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // A flaw is then thrown as a checked exception, where it is met.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    private static DOMImplementation trees() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static XMLStreamReader stream(InputStream in) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(in);
    }

    /** Moves the reader on, and returns its event. */
    public static int next(XMLStreamReader reader) throws XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD) {
            throw new XMLStreamException("a part declares a document type");
        }
        return event;
    }

    /** {@code ended} is given each element as soon as it is complete. */
    static Element tree(byte[] content, Consumer<Element> ended) throws XMLStreamException {
        XMLStreamReader reader = stream(new ByteArrayInputStream(content));
        Document document = TREES.createDocument(null, null, null);
        Node open = document;
        while (reader.hasNext()) {
            switch (next(reader)) {
                case XMLStreamConstants.START_ELEMENT -> open = open.appendChild(element(reader, document));
                case XMLStreamConstants.END_ELEMENT -> {
                    ended.accept((Element) open);
                    open = open.getParentNode();
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.appendChild(document.createTextNode(reader.getText()));
                case XMLStreamConstants.COMMENT -> open.appendChild(document.createComment(reader.getText()));
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    open.appendChild(document.createProcessingInstruction(reader.getPITarget(), reader.getPIData()));
                default -> {}
            }
        }
        reader.close();
        if (document.getDocumentElement() == null) {
            throw new XMLStreamException("a part is empty");
        }
        return document.getDocumentElement();
    }

    private static Element element(XMLStreamReader reader, Document document) {
        Element element = document.createElementNS(
                orNull(reader.getNamespaceURI()), qualified(reader.getPrefix(), reader.getLocalName()));
        for (int k = 0; k < reader.getNamespaceCount(); k++) {
            String declaration = XmlPrinter.declarationOf(orNull(reader.getNamespacePrefix(k)));
            element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, declaration, reader.getNamespaceURI(k));
        }
        for (int k = 0; k < reader.getAttributeCount(); k++) {
            String name = qualified(reader.getAttributePrefix(k), reader.getAttributeLocalName(k));
            element.setAttributeNS(orNull(reader.getAttributeNamespace(k)), name, reader.getAttributeValue(k));
        }
        return element;
    }

    private static String qualified(@Nullable String prefix, String name) {
        return orNull(prefix) == null ? name : prefix + ":" + name;
    }

    private static @Nullable String orNull(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }
}

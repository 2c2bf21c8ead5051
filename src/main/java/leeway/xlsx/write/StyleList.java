package leeway.xlsx.write;

import java.util.HashMap;
import java.util.Map;
import leeway.xlsx.parts.Xml;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** One list of a workbook's styles, such as its fonts. Cells refer to its items by position. */
final class StyleList {
    private final Element list;
    private final Map<String, Integer> positions = new HashMap<>();
    private int size;

    StyleList(Element list) {
        this.list = list;
        for (Element item : Xml.children(list)) {
            positions.putIfAbsent(keyOf(item), size++);
        }
    }

    /** The position of the first item that is like this one, which is added if there is none. */
    int findOrAdd(Element item) {
        Integer known = positions.putIfAbsent(keyOf(item), size);
        if (known != null) {
            return known;
        }
        list.appendChild(item);
        list.setAttribute("count", "" + (size + 1));
        return size++;
    }

    /** Styles are made of elements and attributes alone. The JDK's tree keeps attributes in order of name. */
    private static String keyOf(Element item) {
        StringBuilder key = new StringBuilder("<").append(item.getTagName());
        NamedNodeMap attributes = item.getAttributes();
        for (int k = 0; k < attributes.getLength(); k++) {
            key.append(' ').append(attributes.item(k).getNodeName());
            key.append('=').append(attributes.item(k).getNodeValue()).append('\0');
        }
        for (Element child : Xml.children(item)) {
            key.append(keyOf(child));
        }
        return key.append('>').toString();
    }
}

package leeway.xlsx.parts;

import java.io.IOException;
import org.w3c.dom.Element;

/** Adds and removes parts, and keeps the package's list of content types in step. */
public final class Contents {
    private final Parts parts;
    private final Element types;

    public Contents(Parts parts) throws IOException {
        this.parts = parts;
        types = Xml.parse(parts.read(Parts.CONTENT_TYPES));
    }

    /** Takes the first free name of the form {@code xl/charts/chart1.xml}, and returns it. */
    public String reserve(String stem, String type) {
        int number = 1;
        while (parts.has(stem + number + ".xml")) {
            number++;
        }
        return claim(stem + number + ".xml", type);
    }

    /** Takes this very name. */
    public String claim(String name, String type) {
        remove(name);
        parts.put(name, "");
        Xml.append(
                types,
                "Override",
                "PartName",
                "/" + name,
                "ContentType",
                "application/vnd.openxmlformats-officedocument." + type + "+xml");
        return name;
    }

    public void remove(String name) {
        parts.remove(name);
        parts.remove(Relationships.partFor(name));
        Xml.children(types).stream()
                .filter(type -> isFor(type, name) || isFor(type, Relationships.partFor(name)))
                .forEach(types::removeChild);
    }

    private static boolean isFor(Element type, String part) {
        return type.getAttribute("PartName").equalsIgnoreCase("/" + part);
    }

    public boolean hasType(String part) {
        return Xml.children(types).stream()
                .anyMatch(type -> isFor(type, part)
                        || type.getAttribute("Extension").equalsIgnoreCase(part.substring(part.lastIndexOf('.') + 1)));
    }

    public void save() {
        // Some programs type their links one by one, which would leave ours without a type.
        if (!hasType("any.rels")) {
            types.insertBefore(
                    Xml.make(
                            types,
                            "Default",
                            "Extension",
                            "rels",
                            "ContentType",
                            "application/vnd.openxmlformats-package.relationships+xml"),
                    types.getFirstChild());
        }
        parts.put(Parts.CONTENT_TYPES, Xml.bytes(types));
    }
}

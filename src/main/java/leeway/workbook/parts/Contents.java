package leeway.workbook.parts;

import java.io.IOException;
import java.util.stream.IntStream;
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
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + n + ".xml")
                .filter(free -> !parts.has(free))
                .findFirst()
                .orElseThrow();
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
                .filter(type -> type.getAttribute("PartName").equalsIgnoreCase("/" + name))
                .forEach(types::removeChild);
    }

    public void save() throws IOException {
        parts.put(Parts.CONTENT_TYPES, Xml.bytes(types));
    }
}

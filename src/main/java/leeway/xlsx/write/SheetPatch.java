package leeway.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Xml;
import org.apache.poi.ss.util.CellAddress;
import org.w3c.dom.Element;

/** The little that Leeway ever reads or changes in the XML of a sheet that is already there. */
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
                parts.putHead(part, selected.replaceFirst("$1").getBytes(StandardCharsets.ISO_8859_1), head.length);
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

    static byte[] edited(byte[] content, String sheet, CellEdits edits) throws IOException {
        Element root = Xml.parse(content);
        Element data = Xml.child(root, "sheetData").orElseThrow();
        NavigableMap<Integer, Element> rows = byPosition(data, "row", reference -> Integer.parseInt(reference) - 1);
        Map<Integer, NavigableMap<Integer, Element>> cellsByRow = new HashMap<>();
        Map<Address, Content> values = new HashMap<>(edits.worked());
        values.putAll(edits.typed());
        values.forEach((address, value) -> {
            if (address.sheet().equals(sheet)) {
                Element row = ensure(data, rows, address.row(), "row", "" + (address.row() + 1));
                NavigableMap<Integer, Element> cells = cellsByRow.computeIfAbsent(
                        address.row(),
                        unused -> byPosition(row, "c", reference -> new CellAddress(reference).getColumn()));
                Element cell = ensure(row, cells, address.column(), "c", address.cell());
                boolean typed = edits.typed().containsKey(address);
                if (typed) {
                    refusePartOfArray(cell, address, edits);
                }
                Optional.ofNullable(edits.relinks().cells().get(address)).ifPresent(text -> rewrite(cell, text));
                show(cell, value, typed);
            }
        });
        return Xml.bytes(root);
    }

    /** An element without a reference follows the one before it. */
    private static NavigableMap<Integer, Element> byPosition(
            Element parent, String name, ToIntFunction<String> position) {
        NavigableMap<Integer, Element> found = new TreeMap<>();
        for (Element child : Xml.children(parent)) {
            if (name.equals(child.getLocalName())) {
                int next = found.isEmpty() ? 0 : found.lastKey() + 1;
                found.put(child.hasAttribute("r") ? position.applyAsInt(child.getAttribute("r")) : next, child);
            }
        }
        return found;
    }

    private static Element ensure(
            Element parent, NavigableMap<Integer, Element> siblings, int position, String name, String reference) {
        Element element = siblings.get(position);
        if (element == null) {
            element = Xml.make(parent, name, "r", reference);
            Map.Entry<Integer, Element> before = siblings.lowerEntry(position);
            parent.insertBefore(
                    element,
                    before == null ? parent.getFirstChild() : before.getValue().getNextSibling());
            parent.removeAttribute("spans");
            siblings.put(position, element);
        }
        return element;
    }

    /** One cell stores an array formula for all that it fills, so it can go only if they all do. */
    private static void refusePartOfArray(Element cell, Address address, CellEdits edits) {
        String filled = Xml.child(cell, "f")
                .filter(formula -> !formula.getAttribute("t").equals("shared"))
                .map(formula -> formula.getAttribute("ref"))
                .orElse("");
        if (!filled.isEmpty()
                && !edits.typed()
                        .keySet()
                        .containsAll(Area.parse(address.sheet(), filled).cells())) {
            throw CellEdits.sharedFormula(address);
        }
    }

    /** The cell no longer shares its formula with those that it was filled into. */
    private static void rewrite(Element cell, String text) {
        Element formula = Xml.child(cell, "f").orElseThrow();
        if (formula.getAttribute("t").equals("shared")) {
            List.of("t", "ref", "si").forEach(formula::removeAttribute);
        }
        formula.setTextContent(Xml.cellText(text));
    }

    private static void show(Element cell, Content content, boolean typed) {
        for (Element child : Xml.children(cell)) {
            boolean formula = child.getLocalName().equals("f");
            if (typed || !formula) {
                cell.removeChild(child);
            }
        }
        cell.removeAttribute("t");
        // Excel would go on showing the old error or picture that this points to.
        cell.removeAttribute("vm");
        if (typed) {
            cell.removeAttribute("cm");
        }
        StoredValue.of(content).ifPresent(value -> {
            cell.setAttribute("t", value.type());
            Xml.append(cell, "v").setTextContent(value.text());
        });
    }
}

package leeway.xlsx.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.xlsx.parts.Xml;
import org.apache.poi.ss.util.CellAddress;
import org.w3c.dom.Element;

/** Makes edits in the cells of a sheet that is already there. Only one row at a time is held as a tree. */
final class CellPatch {
    private final CellEdits edits;

    /** The new values, by row. */
    private final Map<Integer, Map<Address, Content>> valuesByRow = new TreeMap<>();

    private final NavigableMap<Integer, Element> rows = new TreeMap<>();

    private final InheritedStyles styles = new InheritedStyles();

    private CellPatch(String sheet, CellEdits edits) {
        this.edits = edits;
        Map<Address, Content> values = new HashMap<>(edits.worked());
        values.putAll(edits.typed());
        values.forEach((address, value) -> {
            if (address.sheet().equals(sheet)) {
                valuesByRow
                        .computeIfAbsent(address.row(), unused -> new HashMap<>())
                        .put(address, value);
            }
        });
    }

    static byte[] edited(byte[] content, String sheet, CellEdits edits) throws IOException {
        CellPatch patch = new CellPatch(sheet, edits);
        Element root = Xml.parse(content, patch::take);
        Element data = Xml.child(root, "sheetData").orElseThrow();
        patch.addMissingRows(data);
        return Xml.bytes(root);
    }

    private void addMissingRows(Element data) {
        valuesByRow.forEach((row, values) -> {
            if (!rows.containsKey(row)) {
                edit(ensure(data, rows, row, "row", "" + (row + 1)), values);
            }
        });
    }

    /** The columns come before the rows. */
    private void take(Element element) {
        if (element.getLocalName().equals("col")
                && "cols".equals(element.getParentNode().getLocalName())) {
            styles.addColumns(element::getAttribute);
        } else if (element.getLocalName().equals("row")
                && "sheetData".equals(element.getParentNode().getLocalName())) {
            takeRow(element);
        }
    }

    private void takeRow(Element element) {
        int row = positionOf(element, rows, reference -> Integer.parseInt(reference) - 1);
        rows.put(row, element);
        Map<Address, Content> values = valuesByRow.get(row);
        if (values != null) {
            edit(element, values);
        }
        Xml.seal(element);
    }

    private void edit(Element row, Map<Address, Content> values) {
        NavigableMap<Integer, Element> cells = new TreeMap<>();
        for (Element child : Xml.children(row)) {
            if (child.getLocalName().equals("c")) {
                cells.put(positionOf(child, cells, reference -> new CellAddress(reference).getColumn()), child);
            }
        }
        values.forEach((address, value) -> {
            boolean isMissing = !cells.containsKey(address.column());
            Element cell = ensure(row, cells, address.column(), "c", address.cell());
            if (isMissing) {
                inheritStyle(cell, row, address.column());
            }
            Optional.ofNullable(edits.relinks().cells().get(address)).ifPresent(text -> rewrite(cell, text));
            show(cell, value, edits.typed().containsKey(address));
        });
    }

    private void inheritStyle(Element cell, Element row, int column) {
        String style = InheritedStyles.ofRow(row::getAttribute).orElseGet(() -> styles.ofColumn(column));
        if (!style.equals(InheritedStyles.DEFAULT)) {
            cell.setAttribute("s", style);
        }
    }

    /** An element without a reference follows those before it. */
    private static int positionOf(Element element, NavigableMap<Integer, Element> before, ToIntFunction<String> parse) {
        if (element.hasAttribute("r")) {
            return parse.applyAsInt(element.getAttribute("r"));
        }
        return before.isEmpty() ? 0 : before.lastKey() + 1;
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

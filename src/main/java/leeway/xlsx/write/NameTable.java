package leeway.xlsx.write;

import java.util.Optional;
import java.util.stream.Stream;
import leeway.sheet.DefinedName;
import leeway.sheet.page.Block;
import leeway.sheet.page.Page;
import leeway.xlsx.parts.Xml;
import org.w3c.dom.Element;

/** The defined names of a workbook's main part. */
final class NameTable {
    private static final String LIST = "definedNames";
    private static final String SHEET = "localSheetId";

    private final Element workbook;

    NameTable(Element workbook) {
        this.workbook = workbook;
    }

    /** A name that is there already keeps all but its formula. */
    void define(DefinedName name) {
        ensure(name.name(), name.sheet() == null ? "" : positionOf(name.sheet()))
                .setTextContent(Xml.cellText(name.formula()));
    }

    /** Sorting a filter that lacks this hidden name has crashed Excel. */
    void nameFilter(Page page) {
        String position = positionOf(page.name());
        Block filter = page.filtered();
        if (filter != null) {
            Element name = ensure(ExcelLimits.FILTER_NAME, position);
            name.setAttribute("hidden", "1");
            name.setTextContent(filter.on(page.name()).absolute());
            return;
        }
        find(ExcelLimits.FILTER_NAME, position)
                .ifPresent(name -> name.getParentNode().removeChild(name));
        Xml.child(workbook, LIST).filter(names -> Xml.children(names).isEmpty()).ifPresent(workbook::removeChild);
    }

    private String positionOf(String sheet) {
        return ""
                + Xml.grandchildren(workbook, "sheets").stream()
                        .map(PackageWriter::nameOf)
                        .toList()
                        .indexOf(sheet);
    }

    /** {@code position} is empty for a name of the whole workbook. */
    private Optional<Element> find(String name, String position) {
        return Xml.grandchildren(workbook, LIST).stream()
                .filter(one -> one.getAttribute("name").equalsIgnoreCase(name)
                        && one.getAttribute(SHEET).equals(position))
                .findFirst();
    }

    private Element ensure(String name, String position) {
        return find(name, position).orElseGet(() -> {
            String[] followers = Stream.concat(Stream.of("calcPr"), PackageWriter.AFTER_CALCULATION.stream())
                    .toArray(String[]::new);
            Element added = Xml.append(Xml.ensure(workbook, LIST, followers), "definedName", "name", name);
            if (!position.isEmpty()) {
                added.setAttribute(SHEET, position);
            }
            return added;
        });
    }
}

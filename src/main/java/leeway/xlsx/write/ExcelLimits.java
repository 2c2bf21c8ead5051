package leeway.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.sheet.page.Chart;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Relationships;
import leeway.xlsx.parts.Xml;
import org.w3c.dom.Element;

/** What Excel refuses in a sheet or a chart, though the schema allows it. */
final class ExcelLimits {
    static final String FILTER_NAME = "_xlnm._FilterDatabase";

    private final Parts parts;
    private final String part;
    private final Set<String> flaws = new TreeSet<>();

    private ExcelLimits(Parts parts, String part) {
        this.parts = parts;
        this.part = part;
    }

    /** Reads the whole part, so it throws if that is not well formed. */
    static Set<String> flawsOf(Parts parts, String part) throws IOException {
        ExcelLimits limits = new ExcelLimits(parts, part);
        try (InputStream in = parts.open(part)) {
            XmlStream xml = new XmlStream(in);
            if (xml.name().equals("worksheet")) {
                limits.readSheet(xml);
            } else if (xml.name().equals("chartSpace")) {
                limits.readChart(xml, 1);
            }
            xml.nextWithin(0);
        } catch (XMLStreamException e) {
            throw new IOException("its part " + part + " would not be well formed", e);
        }
        return limits.flaws;
    }

    static boolean namesFilter(Element definedName, String sheetPosition) {
        return definedName.getAttribute("name").equalsIgnoreCase(FILTER_NAME)
                && definedName.getAttribute("localSheetId").equals(sheetPosition);
    }

    private void readSheet(XmlStream xml) throws XMLStreamException, IOException {
        while (xml.nextWithin(1)) {
            if (xml.name().equals("sheetData")) {
                while (xml.nextWithin(2)) {
                    readRow(xml);
                }
            } else if (xml.name().equals("autoFilter") && !hasFilterName()) {
                flaws.add("the filter in its part " + part + " would lack its hidden name");
            }
        }
    }

    private void readRow(XmlStream xml) throws XMLStreamException {
        String number = xml.attribute("r").strip();
        if (!number.isEmpty() && Long.parseLong(number) > Address.ROWS) {
            flaws.add("its part " + part + " would have more rows than a sheet can");
        }
        while (xml.nextWithin(3)) {
            String cell = xml.attribute("r");
            if (Address.columnOf(cell) >= Address.COLUMNS) {
                flaws.add("its part " + part + " would have more columns than a sheet can");
            }
            boolean isError = xml.attribute("t").equals("e");
            while (isError && xml.nextWithin(4)) {
                if (xml.name().equals("v") && !StoredValue.ERRORS.contains(xml.text())) {
                    flaws.add("the cell " + cell + " in its part " + part + " would store an error that Excel refuses");
                }
            }
        }
    }

    private boolean hasFilterName() throws IOException {
        String workbookPart =
                new Relationships(parts, "").targetOfType("officeDocument").orElseThrow();
        Element workbook = Xml.parse(parts.read(workbookPart));
        Relationships links = new Relationships(parts, workbookPart);
        List<String> sheetParts = Xml.grandchildren(workbook, "sheets").stream()
                .map(sheet -> links.targetOfId(sheet.getAttributeNS(Xml.RELATIONSHIPS, "id"))
                        .orElse(""))
                .toList();
        String position = "" + sheetParts.indexOf(part);
        return Xml.grandchildren(workbook, "definedNames").stream().anyMatch(name -> namesFilter(name, position));
    }

    private void readChart(XmlStream xml, int depth) throws XMLStreamException {
        while (xml.nextWithin(depth)) {
            if (!xml.name().equals("t")) {
                readChart(xml, depth + 1);
            } else if (xml.text().length() > Chart.LONGEST_TITLE) {
                flaws.add("a title in its part " + part + " would be too long for Excel");
            }
        }
    }
}

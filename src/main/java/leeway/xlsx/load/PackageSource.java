package leeway.xlsx.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.BookSource;
import leeway.sheet.Calculation;
import leeway.sheet.CellFormat;
import leeway.sheet.DateSystem;
import leeway.sheet.DefinedName;
import leeway.sheet.ExcelTable;
import leeway.sheet.Grid;
import leeway.sheet.SheetView;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Relationships;
import leeway.xlsx.parts.Xml;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.w3c.dom.Element;

/** An .xlsx or .xlsm workbook. Its small parts are read as trees, and its sheets and texts as streams. */
public final class PackageSource implements BookSource {
    private static final Pattern SPREADSHEET_PROGRAM = Pattern.compile("(?i)excel|office|wps|numbers|gnumeric|^$");

    private final Parts parts;
    private final Element workbook;
    private final Relationships links;
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private final SharedTexts texts;

    public PackageSource(Parts parts) throws IOException {
        this.parts = parts;
        String main =
                new Relationships(parts, "").targetOfType("officeDocument").orElseThrow();
        workbook = Xml.parse(parts.read(main));
        links = new Relationships(parts, main);
        for (Element sheet : Xml.grandchildren(workbook, "sheets")) {
            String part = links.targetOfId(sheet.getAttributeNS(Xml.RELATIONSHIPS, "id"))
                    .orElse("");
            if (!part.isEmpty() && !parts.has(part)) {
                throw new IOException("the part " + part + " is missing");
            }
            sheetParts.put(XmlStream.unescaped(sheet.getAttribute("name")), part);
        }
        texts = new SharedTexts(parts, links.targetOfType("sharedStrings").orElse(""));
        Optional<String> styles = links.targetOfType("styles").filter(parts::has);
        if (styles.isPresent()) {
            readFormats(Xml.parse(parts.read(styles.get())));
        }
    }

    private void readFormats(Element styles) {
        Map<Integer, CellFormat> known = new HashMap<>();
        for (Element custom : Xml.grandchildren(styles, "numFmts")) {
            int id = Xml.number(custom, "numFmtId", 0);
            known.put(id, CellFormat.of(id, custom.getAttribute("formatCode")));
        }
        for (Element style : Xml.grandchildren(styles, "cellXfs")) {
            formats.add(known.computeIfAbsent(
                    Xml.number(style, "numFmtId", 0), id -> CellFormat.of(id, BuiltinFormats.getBuiltinFormat(id))));
        }
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(sheetParts.keySet());
    }

    /** Empty for a sheet that has none. */
    public String partOf(String sheet) {
        return Objects.requireNonNull(sheetParts.get(sheet));
    }

    /** Of the parts that the workbook itself links to. */
    public List<String> partsOfType(String type) {
        return links.targetsOfType(type).stream().filter(parts::has).toList();
    }

    @Override
    public boolean mayMention(String sheet, String word) {
        try {
            return !partOf(sheet).isEmpty() && PartSearch.finds(parts, partOf(sheet), word);
        } catch (IOException unreadable) {
            // A sheet that cannot be unpacked is saved as it came.
            return false;
        }
    }

    @Override
    public Grid sheet(String name) {
        Grid grid = new Grid(name, formats, texts::get);
        String part = partOf(name);
        if (part.isEmpty()) {
            return grid.finish(SheetView.plain());
        }
        try (InputStream in = parts.open(part)) {
            return new SheetParser(new XmlStream(in), name, grid, calculation().dates()).worksheet();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Damage.refusal(e);
        }
    }

    @Override
    public List<DefinedName> names() {
        List<String> sheets = sheetNames();
        List<DefinedName> names = new ArrayList<>();
        for (Element name : Xml.grandchildren(workbook, "definedNames")) {
            int sheet = Xml.number(name, "localSheetId", -1);
            if (sheet < sheets.size()) {
                names.add(new DefinedName(
                        name.getAttribute("name"),
                        sheet < 0 ? null : sheets.get(sheet),
                        XmlStream.unescaped(name.getTextContent())));
            }
        }
        return names;
    }

    @Override
    public List<ExcelTable> tables() {
        List<ExcelTable> tables = new ArrayList<>();
        try {
            for (Map.Entry<String, String> sheet : sheetParts.entrySet()) {
                for (String part : new Relationships(parts, sheet.getValue()).targetsOfType("table")) {
                    tables.add(table(sheet.getKey(), Xml.parse(parts.read(part))));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Damage.refusal(e);
        }
        return tables;
    }

    private static ExcelTable table(String sheet, Element table) {
        return new ExcelTable(
                table.getAttribute(table.hasAttribute("displayName") ? "displayName" : "name"),
                Area.parse(sheet, table.getAttribute("ref")),
                Xml.grandchildren(table, "tableColumns").stream()
                        .map(column -> XmlStream.unescaped(column.getAttribute("name")))
                        .toList(),
                Xml.number(table, "headerRowCount", 1),
                Xml.number(table, "totalsRowCount", 0),
                Xml.grandchildren(table, "autoFilter").stream()
                        .anyMatch(column -> column.getLocalName().equals("filterColumn") && column.hasChildNodes()));
    }

    @Override
    public Calculation calculation() {
        return new Calculation(
                Xml.isTrue(setting("workbookPr", "date1904")) ? DateSystem.FROM_1904 : DateSystem.FROM_1900,
                List.of("0", "false").contains(setting("calcPr", "fullPrecision")),
                setting("calcPr", "calcMode").equals("manual"),
                Xml.isTrue(setting("calcPr", "fullCalcOnLoad"))
                        && !setting("calcPr", "calcId").equals(Calculation.LEEWAY_ENGINE),
                Address.ROWS,
                Address.COLUMNS);
    }

    @Override
    public Set<Safeguard> safeguards() {
        Set<Safeguard> found = EnumSet.noneOf(Safeguard.class);
        if (Xml.isTrue(setting("workbookProtection", "lockStructure"))) {
            found.add(Safeguard.LOCKED_STRUCTURE);
        }
        if (parts.names().stream().anyMatch(part -> part.matches("(?i).*(_xmlsignatures|digital-signature)/.*"))) {
            found.add(Safeguard.SIGNED);
        }
        return found;
    }

    private String setting(String element, String attribute) {
        return Xml.child(workbook, element)
                .map(found -> found.getAttribute(attribute))
                .orElse("");
    }

    @Override
    public boolean isScripted() {
        try {
            Optional<String> part = new Relationships(parts, "")
                    .targetOfType("extended-properties")
                    .filter(parts::has);
            return part.isPresent()
                    && Xml.child(Xml.parse(parts.read(part.get())), "Application")
                            .filter(program -> !SPREADSHEET_PROGRAM
                                    .matcher(program.getTextContent())
                                    .find())
                            .isPresent();
        } catch (IOException e) {
            throw Damage.refusal(e);
        }
    }

    @Override
    public Optional<LinkedBook> link(int number) {
        Optional<String> part = Xml.grandchildren(workbook, "externalReferences").stream()
                .skip(number - 1L)
                .findFirst()
                .flatMap(link -> links.targetOfId(link.getAttributeNS(Xml.RELATIONSHIPS, "id")))
                .filter(parts::has);
        if (part.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = parts.open(part.get())) {
            return Optional.of(linked(new XmlStream(in), "[" + number + "]"));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Damage.refusal(e);
        }
    }

    private LinkedBook linked(XmlStream xml, String prefix) throws XMLStreamException {
        List<String> sheets = new ArrayList<>();
        LinkedBook linked = new LinkedBook(new HashMap<>(), new ArrayList<>());
        xml.nextWithin(1);
        while (xml.nextWithin(2)) {
            while (xml.nextWithin(3)) {
                if (xml.name().equals("sheetName")) {
                    sheets.add(xml.attribute("val"));
                } else if (xml.name().equals("definedName")
                        && xml.attribute("sheetId").isEmpty()) {
                    linked.names()
                            .add(new DefinedName(
                                    xml.attribute("name"),
                                    null,
                                    xml.attribute("refersTo").replaceFirst("^=?('?)", "$1" + prefix)));
                } else if (xml.name().equals("sheetData")) {
                    String sheet = sheets.get(xml.number("sheetId", 0));
                    Grid grid = new Grid(prefix + sheet, List.of());
                    new SheetParser(xml, prefix + sheet, grid, calculation().dates()).rows();
                    if (grid.size() > 0) {
                        linked.sheets().put(sheet, grid.finish(SheetView.plain()));
                    }
                }
            }
        }
        return linked;
    }
}

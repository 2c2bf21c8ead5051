package leeway.xlsx.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import leeway.sheet.Calculation;
import leeway.sheet.DefinedName;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Page;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Contents;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Relationships;
import leeway.xlsx.parts.Xml;
import org.w3c.dom.Element;

/** Puts pages into an .xlsx or .xlsm package. A page takes over the sheet of its name, so references to it still work. */
final class PackageWriter {
    static final List<String> AFTER_CALCULATION = List.of(
            "oleSize",
            "customWorkbookViews",
            "pivotCaches",
            "smartTagPr",
            "smartTagTypes",
            "webPublishing",
            "fileRecoveryPr",
            "webPublishObjects",
            "extLst");

    private final Parts parts;
    private final Contents contents;
    private final String workbookPart;
    private final Element workbook;
    private final Element sheets;
    private final Relationships links;
    private final NameTable names;

    private PackageWriter(Parts parts) throws IOException {
        this.parts = parts;
        contents = new Contents(parts);
        workbookPart =
                new Relationships(parts, "").targetOfType("officeDocument").orElseThrow();
        workbook = Xml.parse(parts.read(workbookPart));
        sheets = Xml.child(workbook, "sheets").orElseThrow();
        links = new Relationships(parts, workbookPart);
        names = new NameTable(workbook);
    }

    /** The workbook opens at the first of the pages. */
    static byte[] write(Parts original, List<Page> pages, CellEdits edits) throws IOException {
        Parts parts = new Parts(original);
        new PackageWriter(parts).put(pages, edits);
        byte[] saved = parts.toBytes();
        Parts readBack = new Parts(saved);
        PackageCheck.verify(original, readBack, parts.newNames());
        TypedCellsCheck.verify(original, readBack, edits.typed());
        return saved;
    }

    /** A package with no sheets yet. */
    static byte[] empty() throws IOException {
        byte[] emptyZip = Arrays.copyOf(new byte[] {'P', 'K', 5, 6}, 22);
        Parts parts = new Parts(emptyZip);
        parts.put(
                Parts.CONTENT_TYPES,
                Xml.DECLARATION + "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + "<Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                Xml.DECLARATION + "<workbook xmlns=\"" + Xml.MAIN + "\" xmlns:r=\"" + Xml.RELATIONSHIPS
                        + "\"><sheets/></workbook>");
        parts.put("xl/styles.xml", StyleTable.EMPTY);
        link(parts, "", "officeDocument", "xl/workbook.xml");
        link(parts, "xl/workbook.xml", "styles", "xl/styles.xml");
        return parts.toBytes();
    }

    private static void link(Parts parts, String source, String type, String target) throws IOException {
        Relationships links = new Relationships(parts, source);
        links.add(type, target);
        links.save();
    }

    private void put(List<Page> pages, CellEdits edits) throws IOException {
        List<Element> replaced =
                pages.stream().flatMap(page -> sheet(page.name()).stream()).toList();
        if (!replaced.isEmpty() || !edits.sheets().isEmpty()) {
            forgetWhatIsReplaced(replaced);
        }
        Set<String> edited = edits.sheets();
        for (Element sheet : Xml.children(sheets)) {
            if (edited.contains(nameOf(sheet))) {
                parts.put(partOf(sheet), CellPatch.edited(parts.read(partOf(sheet)), nameOf(sheet), edits));
            }
            if (!sheet.getAttributeNS(Xml.RELATIONSHIPS, "id").isEmpty()) {
                SheetPatch.deselect(parts, partOf(sheet));
                if (!edits.relinks().drawn().isEmpty()) {
                    HiddenFormulas.change(parts, partOf(sheet), edits.relinks().drawn());
                }
            }
        }
        edits.relinks().names().forEach(names::define);
        String stylesPart = links.targetOfType("styles").filter(parts::has).orElseGet(this::addStyles);
        StyleTable styles = new StyleTable(parts.read(stylesPart));
        for (Page page : pages) {
            putPage(page, styles, page.name().equals(pages.get(0).name()));
        }
        parts.put(stylesPart, styles.toBytes());
        parts.put(workbookPart, Xml.bytes(workbook));
        links.save();
        contents.save();
    }

    private String addStyles() {
        String part = parts.has("xl/styles.xml")
                ? contents.reserve("xl/styles", "spreadsheetml.styles")
                : contents.claim("xl/styles.xml", "spreadsheetml.styles");
        parts.put(part, StyleTable.EMPTY);
        links.removeType("styles");
        links.add("styles", part);
        return part;
    }

    /** Drops the parts that only these sheets used, and has Excel work out afresh what depended on them. */
    private void forgetWhatIsReplaced(List<Element> replaced) throws IOException {
        Set<String> unused = Relationships.reachable(parts);
        replaced.forEach(sheet -> parts.remove(Relationships.partFor(partOf(sheet))));
        links.removeType("calcChain");
        links.save();
        unused.removeAll(Relationships.reachable(parts));
        unused.forEach(contents::remove);
        Element calculation = Xml.ensure(workbook, "calcPr", AFTER_CALCULATION.toArray(String[]::new));
        if (!Xml.isTrue(calculation.getAttribute("fullCalcOnLoad"))) {
            calculation.setAttribute("fullCalcOnLoad", "1");
            calculation.setAttribute("calcId", Calculation.LEEWAY_ENGINE);
        }
    }

    private Optional<Element> sheet(String name) {
        return Xml.children(sheets).stream()
                .filter(sheet -> nameOf(sheet).equals(name))
                .findFirst();
    }

    static String nameOf(Element sheet) {
        return XmlStream.unescaped(sheet.getAttribute("name"));
    }

    private String partOf(Element sheet) {
        return links.targetOfId(sheet.getAttributeNS(Xml.RELATIONSHIPS, "id")).orElseThrow();
    }

    private Element addSheet(String name) {
        long id = 1
                + Xml.children(sheets).stream()
                        .mapToLong(sheet -> Long.parseLong(sheet.getAttribute("sheetId")))
                        .max()
                        .orElse(0);
        Element sheet = Xml.append(sheets, "sheet", "name", name, "sheetId", "" + id);
        sheet.setAttributeNS(
                Xml.RELATIONSHIPS,
                "r:id",
                links.add("worksheet", contents.reserve("xl/worksheets/sheet", "spreadsheetml.worksheet")));
        return sheet;
    }

    private void putPage(Page page, StyleTable styles, boolean opens) throws IOException {
        Element sheet = sheet(page.name()).orElseGet(() -> addSheet(page.name()));
        String part = partOf(sheet);
        Relationships own = new Relationships(parts, part);
        parts.put(
                part,
                new SheetXml(page, styles)
                        .write(
                                SheetPatch.codeName(parts, part),
                                opens,
                                own,
                                page.charts().isEmpty() ? null : own.add("drawing", putCharts(page))));
        own.save();
        page.definedNames().forEach(names::define);
        if (page.printed() != null) {
            names.define(new DefinedName(
                    "_xlnm.Print_Area",
                    page.name(),
                    page.printed().on(page.name()).absolute()));
        }
        names.nameFilter(page);
        if (opens) {
            sheet.removeAttribute("state");
            Element windows = Xml.ensure(workbook, "bookViews", "sheets");
            Xml.ensure(windows, "workbookView");
            for (Element window : Xml.children(windows)) {
                window.setAttribute("activeTab", "" + Xml.children(sheets).indexOf(sheet));
            }
        }
    }

    private String putCharts(Page page) throws IOException {
        String drawing = contents.reserve("xl/drawings/drawing", "drawing");
        Relationships own = new Relationships(parts, drawing);
        List<String> ids = new ArrayList<>();
        for (Chart chart : page.charts()) {
            String part = contents.reserve("xl/charts/chart", "drawingml.chart");
            parts.put(part, new ChartXml(page, chart).write());
            ids.add(own.add("chart", part));
        }
        parts.put(drawing, ChartXml.drawing(page.charts(), ids));
        own.save();
        return drawing;
    }
}

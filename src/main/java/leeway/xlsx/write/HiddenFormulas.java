package leeway.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.load.Damage;
import leeway.xlsx.load.PackageSource;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Parts;
import leeway.xlsx.parts.Relationships;
import leeway.xlsx.parts.Xml;
import org.apache.poi.hssf.record.aggregates.ChartSubstreamRecordAggregate;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds the formulas of charts, text boxes, rules and pivot tables, and changes those of the first two. */
public final class HiddenFormulas {
    private static final Set<String> RULE_ELEMENTS = Set.of("formula", "formula1", "formula2");
    private static final List<String> SHAPE_ATTRIBUTES = List.of("textlink", "cellRange");

    private HiddenFormulas() {}

    public static List<HiddenFormula> in(WorkbookFile file, List<String> sheets) {
        try {
            return file.format() == FileFormat.XLS ? chartsOf(file.openXls(), sheets) : in(file.parts(), sheets);
        } catch (IOException | XMLStreamException e) {
            throw Damage.refusal(e);
        }
    }

    private static List<HiddenFormula> chartsOf(HSSFWorkbook workbook, List<String> sheets) {
        return sheets.stream()
                .filter(sheet -> workbook.getSheet(sheet).getSheet().getRecords().stream()
                        .anyMatch(ChartSubstreamRecordAggregate.class::isInstance))
                .map(sheet -> new HiddenFormula(HiddenFormula.Holder.CHART, sheet, ""))
                .toList();
    }

    private static List<HiddenFormula> in(Parts parts, List<String> sheets) throws IOException, XMLStreamException {
        Set<HiddenFormula> found = new LinkedHashSet<>();
        PackageSource source = new PackageSource(parts);
        for (String sheet : sheets) {
            String part = source.partOf(sheet);
            for (String drawn : drawnParts(parts, part)) {
                for (Node link : linksIn(Xml.parse(parts.read(drawn)))) {
                    HiddenFormula.Holder holder =
                            link instanceof Element ? HiddenFormula.Holder.CHART : HiddenFormula.Holder.SHAPE;
                    found.add(new HiddenFormula(holder, sheet, link.getTextContent()));
                }
            }
            rulesOf(parts, part).forEach(rule -> found.add(new HiddenFormula(HiddenFormula.Holder.RULE, sheet, rule)));
        }
        for (String cache : source.partsOfType("pivotCacheDefinition")) {
            for (Element cells : Xml.grandchildren(Xml.parse(parts.read(cache)), "cacheSource")) {
                String range = Address.quoted(XmlStream.unescaped(cells.getAttribute("sheet"))) + "!"
                        + cells.getAttribute("ref");
                found.add(new HiddenFormula(HiddenFormula.Holder.PIVOT_TABLE, "", range));
            }
        }
        return List.copyOf(found);
    }

    /** A sheet's drawings, and their charts. */
    private static List<String> drawnParts(Parts parts, String sheetPart) throws IOException {
        List<String> drawn = new ArrayList<>();
        for (String drawing : new Relationships(parts, sheetPart).targetsOfType("drawing")) {
            Relationships links = new Relationships(parts, drawing);
            drawn.add(drawing);
            drawn.addAll(links.targetsOfType("chart"));
            drawn.addAll(links.targetsOfType("chartEx"));
        }
        drawn.removeIf(part -> !parts.has(part));
        return drawn;
    }

    /** The elements and attributes whose text is a reference. */
    private static List<Node> linksIn(Element element) {
        List<Node> links = new ArrayList<>();
        if (element.getLocalName().equals("f")) {
            links.add(element);
        }
        SHAPE_ATTRIBUTES.stream()
                .filter(element::hasAttribute)
                .forEach(name -> links.add(element.getAttributeNode(name)));
        Xml.children(element).forEach(child -> links.addAll(linksIn(child)));
        links.removeIf(link -> link.getTextContent().isEmpty());
        return links;
    }

    private static List<String> rulesOf(Parts parts, String sheetPart) throws IOException, XMLStreamException {
        List<String> rules = new ArrayList<>();
        if (sheetPart.isEmpty()) {
            return rules;
        }
        try (InputStream in = parts.open(sheetPart)) {
            XmlStream xml = new XmlStream(in);
            while (xml.nextWithin(1)) {
                if (!xml.name().equals("sheetData")) {
                    // Under extLst, a formula1 only wraps the f that has the text.
                    collect(xml, xml.name().equals("extLst") ? Set.of("f") : RULE_ELEMENTS, rules);
                }
            }
        }
        rules.removeIf(String::isEmpty);
        return rules;
    }

    /** The texts of the elements of these names, anywhere within the current one. */
    private static void collect(XmlStream xml, Set<String> names, List<String> texts) throws XMLStreamException {
        int parent = xml.depth();
        while (xml.nextWithin(parent)) {
            if (names.contains(xml.name())) {
                texts.add(xml.text());
            } else {
                collect(xml, names, texts);
            }
        }
    }

    /** Gives the charts and text boxes of one sheet their new references. A part that has none stays as it is. */
    static void change(Parts parts, String sheetPart, Map<String, String> newTexts) throws IOException {
        for (String drawn : drawnParts(parts, sheetPart)) {
            Element root = Xml.parse(parts.read(drawn));
            List<Node> stale = linksIn(root).stream()
                    .filter(link -> newTexts.containsKey(link.getTextContent()))
                    .toList();
            stale.forEach(link -> link.setTextContent(newTexts.get(link.getTextContent())));
            if (!stale.isEmpty()) {
                parts.put(drawn, Xml.bytes(root));
            }
        }
    }
}

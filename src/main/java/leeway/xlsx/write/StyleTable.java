package leeway.xlsx.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.sheet.page.Look;
import leeway.sheet.page.Style;
import leeway.xlsx.parts.Xml;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Adds Leeway's styles after a workbook's own, and finds them there again when it is solved again. */
final class StyleTable {
    static final String RULE_COLOUR = "D9D9D9";

    /** The least that Excel accepts. It reserves the first two fills. */
    static final String EMPTY = Xml.DECLARATION + "<styleSheet xmlns=\"" + Xml.MAIN
            + "\"><fonts count=\"1\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
            + "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>"
            + "<borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
            + "<cellXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/></cellXfs>"
            + "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>";

    private static final List<String> ORDER = List.of(
            "numFmts",
            "fonts",
            "fills",
            "borders",
            "cellStyleXfs",
            "cellXfs",
            "cellStyles",
            "dxfs",
            "tableStyles",
            "colors",
            "extLst");
    private static final int FIRST_CUSTOM_FORMAT = 164;

    private final Element root;
    private final Map<String, StyleList> lists = new HashMap<>();
    private final Map<Style, Integer> indexes = new HashMap<>();

    StyleTable(byte[] content) throws IOException {
        root = Xml.parse(content);
        // A script may leave out the defaults, and ours must not take their places.
        for (Element defaults : Xml.children(Xml.parse(EMPTY.getBytes(StandardCharsets.UTF_8)))) {
            Element list = list(defaults.getLocalName());
            Xml.children(defaults).stream()
                    .skip(Xml.children(list).size())
                    .forEach(missing -> indexOf(defaults.getLocalName(), (Element)
                            root.getOwnerDocument().importNode(missing, true)));
        }
    }

    int indexOf(Style style) {
        return indexes.computeIfAbsent(style, this::add);
    }

    private int add(Style style) {
        Look look = style.look();
        Element xf = Xml.make(
                root,
                "xf",
                "numFmtId",
                "" + formatId(style.format()),
                "fontId",
                "" + font(look),
                "fillId",
                "" + fill(look),
                "borderId",
                "" + border(look),
                "xfId",
                "0",
                "applyNumberFormat",
                "1",
                "applyFont",
                "1",
                "applyFill",
                "1",
                "applyBorder",
                "1",
                "applyAlignment",
                "1");
        if (style.literal()) {
            xf.setAttributeNS(null, "quotePrefix", "1");
        }
        Xml.append(
                xf,
                "alignment",
                "horizontal",
                style.align().name().toLowerCase(Locale.ROOT),
                "vertical",
                "center",
                "wrapText",
                style.wraps() ? "1" : "0",
                "indent",
                look.ruled() && style.align() == Style.Align.LEFT ? "1" : "0");
        return indexOf("cellXfs", xf);
    }

    private int font(Look look) {
        Element font = Xml.make(root, "font");
        if (look.bold()) {
            Xml.append(font, "b");
        }
        if (look == Look.LINK) {
            Xml.append(font, "u");
        }
        Xml.append(font, "sz", "val", "" + look.points());
        Xml.append(font, "color", "rgb", "FF" + look.ink());
        Xml.append(font, "name", "val", "Calibri");
        return indexOf("fonts", font);
    }

    private int fill(Look look) {
        if (look.fill().isEmpty()) {
            return 0;
        }
        Element fill = Xml.make(root, "fill");
        Xml.append(Xml.append(fill, "patternFill", "patternType", "solid"), "fgColor", "rgb", "FF" + look.fill());
        return indexOf("fills", fill);
    }

    private int border(Look look) {
        Element border = Xml.make(root, "border");
        for (String edge : look == Look.INPUT || look == Look.INPUT_HEADER
                ? List.of("left", "right", "top", "bottom")
                : List.of("bottom")) {
            Xml.append(Xml.append(border, edge, "style", "thin"), "color", "rgb", "FF" + RULE_COLOUR);
        }
        return look.ruled() ? indexOf("borders", border) : 0;
    }

    private int formatId(String format) {
        int builtIn = BuiltinFormats.getBuiltinFormat(format);
        if (builtIn >= 0) {
            return builtIn;
        }
        Optional<Element> known = Xml.children(list("numFmts")).stream()
                .filter(custom -> custom.getAttribute("formatCode").equals(format))
                .findFirst();
        if (known.isPresent()) {
            return Integer.parseInt(known.get().getAttribute("numFmtId"));
        }
        // Conditional formats have number formats too, in the same range of ids.
        NodeList all = root.getElementsByTagNameNS(Xml.MAIN, "numFmt");
        int id = IntStream.range(0, all.getLength())
                .map(k -> Integer.parseInt(((Element) all.item(k)).getAttribute("numFmtId")) + 1)
                .reduce(FIRST_CUSTOM_FORMAT, Math::max);
        indexOf("numFmts", Xml.make(root, "numFmt", "numFmtId", "" + id, "formatCode", format));
        return id;
    }

    private Element list(String name) {
        return Xml.ensure(
                root, name, ORDER.subList(ORDER.indexOf(name) + 1, ORDER.size()).toArray(String[]::new));
    }

    private int indexOf(String listName, Element item) {
        return lists.computeIfAbsent(listName, name -> new StyleList(list(name)))
                .findOrAdd(item);
    }

    byte[] toBytes() {
        return Xml.bytes(root);
    }
}

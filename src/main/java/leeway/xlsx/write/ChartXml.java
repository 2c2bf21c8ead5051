package leeway.xlsx.write;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.page.Block;
import leeway.sheet.page.Chart;
import leeway.sheet.page.Page;
import leeway.words.Words;
import leeway.xlsx.parts.Xml;

/** A chart as a DrawingML part. Whatever Excel would default badly is spelt out. */
final class ChartXml {
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final int EMU_PER_PIXEL = 9525;
    private static final String SMALL_TEXT =
            tag("txPr", "<a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"800\"/></a:pPr><a:endParaRPr lang=\"en-GB\"/></a:p>");

    private final Page page;
    private final Chart chart;

    ChartXml(Page page, Chart chart) {
        this.page = Objects.requireNonNullElse(chart.source(), page);
        this.chart = chart;
    }

    /** The part that places a page's charts, given the ids of its links to them. */
    static String drawing(List<Chart> charts, List<String> ids) {
        StringBuilder xml = new StringBuilder(Xml.DECLARATION + "<xdr:wsDr xmlns:xdr=\"" + DRAWING
                + "spreadsheetDrawing\" xmlns:a=\"" + DRAWING + "main\">");
        for (int k = 0; k < charts.size(); k++) {
            Chart chart = charts.get(k);
            xml.append("<xdr:oneCellAnchor><xdr:from><xdr:col>" + chart.column()
                    + "</xdr:col><xdr:colOff>" + 10 * EMU_PER_PIXEL + "</xdr:colOff><xdr:row>" + chart.row()
                    + "</xdr:row><xdr:rowOff>"
                    + 6 * EMU_PER_PIXEL + "</xdr:rowOff></xdr:from>"
                    + "<xdr:ext cx=\"" + (chart.isSmall() ? Chart.SMALL_WIDTH : 580) * EMU_PER_PIXEL + "\" cy=\""
                    + (chart.isSmall() ? Chart.SMALL_HEIGHT : 320) * EMU_PER_PIXEL
                    + "\"/><xdr:graphicFrame macro=\"\"><xdr:nvGraphicFramePr>"
                    + "<xdr:cNvPr id=\"" + (k + 2) + "\" name=\"Chart " + (k + 1) + "\" descr=\""
                    + shortened(chart.title()) + "\"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>"
                    + "<xdr:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/></xdr:xfrm><a:graphic><a:graphicData uri=\""
                    + DRAWING + "chart\">"
                    + "<c:chart xmlns:c=\"" + DRAWING + "chart\" xmlns:r=\"" + Xml.RELATIONSHIPS + "\" r:id=\""
                    + ids.get(k)
                    + "\"/></a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor>");
        }
        return xml.append("</xdr:wsDr>").toString();
    }

    String write() {
        boolean scatter = chart.kind() == Chart.Kind.SCATTER;
        String series = set("varyColors", 0)
                + IntStream.range(0, chart.series().size())
                        .mapToObj(this::series)
                        .collect(Collectors.joining());
        String axisIds = set("axId", 1) + set("axId", 2);
        String barDirection = chart.kind() == Chart.Kind.BARS ? "bar" : "col";
        String everyLabel = chart.isSmall() ? set("tickLblSkip", 1) : "";
        String plot = scatter
                ? tag("scatterChart", set("scatterStyle", "lineMarker") + series + axisIds)
                        + tag("valAx", axis(1, chart.x()) + set("crossBetween", "midCat"))
                : tag(
                                "barChart",
                                set("barDir", barDirection)
                                        + set("grouping", "clustered")
                                        + series
                                        + set("gapWidth", 60)
                                        + axisIds)
                        + tag("catAx", axis(1, chart.x()) + everyLabel);
        String legend = chart.series().size() > 1 ? tag("legend", set("legendPos", "b") + set("overlay", 0)) : "";
        return Xml.DECLARATION + "<c:chartSpace xmlns:c=\"" + DRAWING + "chart\" xmlns:a=\"" + DRAWING + "main\">"
                + set("roundedCorners", 0)
                + tag(
                        "chart",
                        title(chart.title(), 1200, true)
                                + set("autoTitleDeleted", 0)
                                + tag(
                                        "plotArea",
                                        "<c:layout/>" + plot
                                                + tag(
                                                        "valAx",
                                                        axis(2, chart.y())
                                                                + set("crossBetween", scatter ? "midCat" : "between")
                                                                + (chart.kind() == Chart.Kind.BARS
                                                                        ? set("majorUnit", 0.25)
                                                                        : "")))
                                + legend
                                + set("plotVisOnly", 1)
                                + set("dispBlanksAs", "gap"))
                + tag("spPr", fill("FFFFFF") + "<a:ln>" + fill(StyleTable.RULE_COLOUR) + "</a:ln>")
                + (chart.isSmall() ? SMALL_TEXT : "") + "</c:chartSpace>";
    }

    private String series(int index) {
        Chart.Series series = chart.series().get(index);
        String head = set("idx", index) + set("order", index) + tag("tx", tag("v", shortened(series.name())));
        String colour = fill(
                series.stroke() == Chart.Stroke.DASHED || series.stroke() == Chart.Stroke.DIAMOND
                        ? "ED7D31"
                        : "2F5597");
        if (chart.kind() != Chart.Kind.SCATTER) {
            return tag(
                    "ser",
                    head
                            + tag("spPr", colour)
                            + set("invertIfNegative", 0)
                            + tag("cat", cells("str", series.x()))
                            + tag("val", cells("num", series.y())));
        }
        String line = switch (series.stroke()) {
            case SOLID, DOTS_AND_LINE -> "<a:ln w=\"25400\">" + colour + "</a:ln>";
            case DASHED -> "<a:ln w=\"12700\">" + colour + "<a:prstDash val=\"sysDash\"/></a:ln>";
            case DIAMOND -> "<a:ln><a:noFill/></a:ln>";
        };
        String marker = switch (series.stroke()) {
            case SOLID, DASHED -> set("symbol", "none");
            case DOTS_AND_LINE -> set("symbol", "circle") + set("size", 6) + tag("spPr", colour);
            case DIAMOND -> set("symbol", "diamond") + set("size", 12) + tag("spPr", colour);
        };
        return tag(
                "ser",
                head
                        + tag("spPr", line)
                        + tag("marker", marker)
                        + tag("xVal", cells("num", series.x()))
                        + tag("yVal", cells("num", series.y()))
                        + set("smooth", 0));
    }

    /** A reference to cells, with their values for programs that draw a chart without reading the sheet. */
    private String cells(String kind, Block block) {
        StringBuilder points = new StringBuilder();
        int count = 0;
        for (Address cell : block.on(page.name()).cells()) {
            Content content = page.contentAt(cell.row(), cell.column());
            if (content instanceof Content.Numeric || (kind.equals("str") && content instanceof Content.Text)) {
                points.append("<c:pt idx=\"" + count + "\">"
                        + tag(
                                "v",
                                content instanceof Content.Numeric number
                                        ? Double.toString(number.value())
                                        : Xml.escaped(content.asName()))
                        + "</c:pt>");
            }
            count++;
        }
        return tag(
                kind + "Ref",
                tag("f", Xml.escaped(block.on(page.name()).absolute()))
                        + tag(kind + "Cache", set("ptCount", count) + points));
    }

    private String axis(int id, Chart.Axis axis) {
        boolean ofValues = id == 2;
        boolean lying = chart.kind() == Chart.Kind.BARS;
        return set("axId", id)
                + tag(
                        "scaling",
                        set("orientation", lying && !ofValues ? "maxMin" : "minMax")
                                + (Double.isNaN(axis.from()) ? "" : set("max", axis.to()) + set("min", axis.from())))
                + set("delete", 0) + set("axPos", ofValues != lying ? "l" : "b")
                + (ofValues
                        ? tag("majorGridlines", tag("spPr", "<a:ln>" + fill(StyleTable.RULE_COLOUR) + "</a:ln>"))
                        : "")
                + (axis.title().isEmpty() ? "" : title(axis.title(), 1000, false))
                + "<c:numFmt formatCode=\"" + Xml.escaped(axis.format()) + "\" sourceLinked=\"0\"/>"
                + set("majorTickMark", "out") + set("minorTickMark", "none") + set("tickLblPos", "low")
                + set("crossAx", 3 - id) + set("crosses", "autoZero");
    }

    private static String title(String text, int hundredthsOfPoints, boolean bold) {
        return tag(
                "title",
                tag(
                                "tx",
                                tag(
                                        "rich",
                                        "<a:bodyPr/><a:p><a:r><a:rPr sz=\"" + hundredthsOfPoints + "\" b=\""
                                                + (bold ? 1 : 0) + "\"/><a:t>" + shortened(text)
                                                + "</a:t></a:r></a:p>"))
                        + set("overlay", 0));
    }

    /** Escaped, and within Excel's limit. */
    private static String shortened(String title) {
        String line = Words.oneLine(title);
        if (line.length() <= Chart.LONGEST_TITLE) {
            return Xml.markupEscaped(line);
        }
        int end = Chart.LONGEST_TITLE - 1;
        return Xml.markupEscaped(line.substring(0, Character.isLowSurrogate(line.charAt(end)) ? end - 1 : end)) + "…";
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
    }

    private static String tag(String name, String content) {
        return "<c:" + name + ">" + content + "</c:" + name + ">";
    }

    private static String set(String name, Object value) {
        return "<c:" + name + " val=\"" + value + "\"/>";
    }
}

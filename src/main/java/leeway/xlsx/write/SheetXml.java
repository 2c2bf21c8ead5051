package leeway.xlsx.write;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.sheet.Content;
import leeway.sheet.page.Block;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Fit;
import leeway.sheet.page.Hint;
import leeway.sheet.page.Page;
import leeway.sheet.page.PageBreaks;
import leeway.xlsx.parts.Relationships;
import leeway.xlsx.parts.Xml;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** A page as a worksheet part. The elements stand in the order that the schema demands. */
final class SheetXml {
    private final Page page;
    private final Fit fit;
    private final StyleTable styles;
    private final StringBuilder xml = new StringBuilder(Xml.DECLARATION);

    SheetXml(Page page, StyleTable styles) {
        this.page = page;
        this.styles = styles;
        fit = new Fit(page);
    }

    /** {@code codeName} is empty if no macro knows the sheet, and {@code drawingId} null if it has no charts. */
    String write(String codeName, boolean selected, Relationships links, @Nullable String drawingId) {
        xml.append("<worksheet xmlns=\"" + Xml.MAIN + "\" xmlns:r=\"" + Xml.RELATIONSHIPS + "\"><sheetPr"
                + (codeName.isEmpty() ? "" : " codeName=\"" + Xml.escaped(codeName) + "\"")
                + "><pageSetUpPr fitToPage=\"1\"/></sheetPr>");
        int columns = page.rows().stream().mapToInt(List::size).reduce(1, Math::max);
        xml.append("<dimension ref=\"" + new Block(0, 0, Math.max(0, page.nextRow() - 1), columns - 1) + "\"/>");
        view(selected);
        List<Double> widths = fit.widths();
        xml.append("<sheetFormatPr defaultRowHeight=\"15\""
                + (IntStream.range(0, widths.size()).anyMatch(page::isFolded) ? " outlineLevelCol=\"1\"" : "")
                + "/><cols>");
        for (int column = 1; column <= widths.size(); column++) {
            xml.append("<col min=\"" + column + "\" max=\"" + column + "\" width=\"" + widths.get(column - 1)
                    + "\" customWidth=\"1\""
                    + folding(column - 1)
                    + "/>");
        }
        xml.append("</cols><sheetData>");
        IntStream.range(0, page.nextRow()).forEach(this::row);
        xml.append("</sheetData>");
        if (page.filtered() != null) {
            xml.append("<autoFilter ref=\"" + page.filtered() + "\"/>");
        }
        group("mergeCells", fit.merges(), block -> "<mergeCell ref=\"" + block + "\"/>");
        for (Block bars : page.dataBars()) {
            xml.append(
                    "<conditionalFormatting sqref=\"" + bars
                            + "\"><cfRule type=\"dataBar\" priority=\"1\"><dataBar minLength=\"0\" maxLength=\"100\">"
                            + "<cfvo type=\"num\" val=\"0\"/><cfvo type=\"num\" val=\"1\"/><color rgb=\"FF8EB4E3\"/></dataBar></cfRule></conditionalFormatting>");
        }
        group("dataValidations", page.hints(), SheetXml::validation);
        group("hyperlinks", page.links(), link -> hyperlink(link, links));
        xml.append(
                "<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.6\" bottom=\"0.6\" header=\"0.3\" footer=\"0.3\"/>");
        xml.append("<pageSetup fitToWidth=\"1\" fitToHeight=\"" + (fit.isOnePage() ? 1 : 0) + "\" orientation=\""
                + (fit.isWide() ? "landscape" : "portrait") + "\"/>");
        xml.append(rowBreaks());
        if (drawingId != null) {
            xml.append("<drawing r:id=\"" + drawingId + "\"/>");
        }
        return xml.append("</worksheet>").toString();
    }

    private static String hyperlink(Page.Link link, Relationships links) {
        String target = link.sameWorkbook()
                ? "location=\"" + Xml.escaped(link.target())
                : "r:id=\"" + links.addHyperlink(link.target());
        return "<hyperlink ref=\"" + Block.inRow(link.row(), link.column(), link.column()) + "\" " + target + "\"/>";
    }

    /** The column after a folded group carries its + button. */
    private String folding(int column) {
        if (page.isFolded(column)) {
            return " hidden=\"1\" outlineLevel=\"1\"";
        }
        return column > 0 && page.isFolded(column - 1) ? " collapsed=\"1\"" : "";
    }

    private String rowBreaks() {
        List<Integer> breaks = PageBreaks.of(page, fit);
        return breaks.isEmpty()
                ? ""
                : breaks.stream()
                        .map(row -> "<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>")
                        .collect(Collectors.joining(
                                "",
                                "<rowBreaks count=\"" + breaks.size() + "\" manualBreakCount=\"" + breaks.size()
                                        + "\">",
                                "</rowBreaks>"));
    }

    private void view(boolean selected) {
        xml.append("<sheetViews><sheetView showGridLines=\"0\"" + (selected ? " tabSelected=\"1\"" : "")
                + " workbookViewId=\"0\">");
        int rows = page.frozenRows();
        int columns = page.frozenColumns();
        if (rows > 0) {
            xml.append("<pane" + (columns > 0 ? " xSplit=\"" + columns + "\"" : "") + " ySplit=\"" + rows
                    + "\" topLeftCell=\"" + Block.inRow(rows, columns, columns) + "\" activePane=\""
                    + (columns > 0 ? "bottomRight" : "bottomLeft") + "\" state=\"frozen\"/>");
        }
        xml.append("</sheetView></sheetViews>");
    }

    private void row(int row) {
        xml.append("<row r=\"").append(row + 1).append('"');
        fit.height(row).ifPresent(height -> xml.append(" ht=\"" + height + "\" customHeight=\"1\""));
        xml.append('>');
        List<Entry> entries = page.rows().get(row);
        for (int column = 0; column < entries.size(); column++) {
            xml.append("<c r=\"")
                    .append(CellReference.convertNumToColString(column))
                    .append(row + 1)
                    .append("\" s=\"")
                    .append(styles.indexOf(entries.get(column).style()))
                    .append('"');
            cell(entries.get(column));
        }
        xml.append("</row>");
    }

    private void cell(Entry entry) {
        String formula =
                entry.formula().isEmpty() ? "" : "<f>" + Xml.markupEscaped(Xml.cellText(entry.formula())) + "</f>";
        StoredValue value = StoredValue.of(entry.content()).orElse(null);
        if (value == null) {
            xml.append(formula.isEmpty() ? "/>" : ">" + formula + "</c>");
        } else if (entry.content() instanceof Content.Text && formula.isEmpty()) {
            xml.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">")
                    .append(Xml.markupEscaped(value.text()))
                    .append("</t></is></c>");
        } else {
            xml.append(" t=\"")
                    .append(value.type())
                    .append("\">")
                    .append(formula)
                    .append("<v>")
                    .append(Xml.markupEscaped(value.text()))
                    .append("</v></c>");
        }
    }

    /** A list offers its choices without insisting, because Leeway reads other spellings too. */
    private static String validation(Hint hint) {
        String list = hint.choices().stream().map(Object::toString).collect(Collectors.joining(",", "\"", "\""));
        return "<dataValidation" + (hint.choices().isEmpty() ? "" : " type=\"list\"") + " allowBlank=\"1\""
                + (hint.text().isEmpty() ? "" : " showInputMessage=\"1\" prompt=\"" + Xml.escaped(hint.text()) + "\"")
                + " sqref=\"" + hint.cells() + "\">"
                + (hint.choices().isEmpty() ? "" : "<formula1>" + Xml.escaped(list) + "</formula1>")
                + "</dataValidation>";
    }

    private <T> void group(String name, List<T> items, Function<T, String> element) {
        if (!items.isEmpty()) {
            xml.append(
                    items.stream().map(element).collect(Collectors.joining("", "<" + name + ">", "</" + name + ">")));
        }
    }
}

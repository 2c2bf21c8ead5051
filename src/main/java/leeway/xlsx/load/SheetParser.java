package leeway.xlsx.load;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.DateSystem;
import leeway.sheet.Grid;
import leeway.sheet.SheetView;
import leeway.xlsx.parts.Xml;
import org.jspecify.annotations.Nullable;

/** Reads one worksheet's XML into a grid.  */
final class SheetParser {
    private static final Content UNREADABLE = new Content.Fault("a damaged value");

    private final XmlStream xml;
    private final String sheet;
    private final Grid grid;
    private final DateSystem dates;
    private final Map<String, CellFormula> filledDown = new HashMap<>();
    private final List<Area> merges = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private boolean filtered;
    private int row = -1;
    private int column;

    SheetParser(XmlStream xml, String sheet, Grid grid, DateSystem dates) {
        this.xml = xml;
        this.sheet = sheet;
        this.grid = grid;
        this.dates = dates;
    }

    Grid worksheet() throws XMLStreamException {
        while (xml.nextWithin(1)) {
            switch (xml.name()) {
                case "sheetData" -> rows();
                case "cols" -> columns();
                case "sheetPr" -> filtered |= xml.flag("filterMode");
                case "autoFilter" ->
                    filtered |= xml.nextWithin(2) && xml.name().equals("filterColumn") && xml.nextWithin(3);
                case "mergeCells" -> {
                    while (xml.nextWithin(2)) {
                        merges.add(Area.parse(sheet, xml.attribute("ref")));
                    }
                }
                default -> {}
            }
        }
        Limits.checkCells(grid.cellsToFill());
        return grid.finish(new SheetView(merges, hiddenRows, hiddenColumns, filtered));
    }

    private void columns() throws XMLStreamException {
        while (xml.nextWithin(2)) {
            int first = Math.max(0, xml.number("min", 1) - 1);
            int end = Math.min(Address.COLUMNS, xml.number("max", 1));
            if (xml.flag("hidden") && xml.number("outlineLevel", 0) == 0) {
                hiddenColumns.set(first, end);
            }
            int format = xml.number("style", 0);
            IntStream.range(first, end).forEach(styled -> grid.blanks().addColumn(styled, format));
        }
    }

    /** Reads the {@code sheetData} element that the stream is at. */
    void rows() throws XMLStreamException {
        for (int data = xml.depth(); xml.nextWithin(data); ) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Leeway was interrupted.");
            }
            row = xml.number("r", row + 2) - 1;
            column = -1;
            if (xml.flag("hidden") && row < Address.ROWS) {
                hiddenRows.set(row);
            }
            while (xml.nextWithin(data + 1)) {
                if (xml.name().equals("c") || xml.name().equals("cell")) {
                    cell();
                }
            }
            Limits.checkCells(grid.size());
        }
    }

    private void cell() throws XMLStreamException {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : Address.columnOf(reference);
        String type = xml.attribute("t");
        int format = xml.number("s", 0);
        boolean spills = !xml.attribute("cm").isEmpty();
        String value = null;
        CellFormula formula = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "f" -> formula = formula(spills);
                case "is" -> {
                    value = xml.richText();
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        if (value != null && (!value.isEmpty() || type.equals("str") || type.equals("inlineStr"))) {
            add(format, type, value);
        } else if (formula != null) {
            grid.add(row, column, format, Content.blank());
        } else {
            grid.blanks().addCell(row, column, format);
        }
        if (formula != null) {
            grid.setFormula(formula);
        }
    }

    private void add(int format, String type, String value) {
        try {
            switch (type) {
                case "s" -> grid.addSharedText(row, column, format, Integer.parseInt(value.strip()));
                case "str" -> grid.add(row, column, format, new Content.Text(XmlStream.unescaped(value)));
                case "inlineStr" -> grid.add(row, column, format, new Content.Text(value));
                case "b" -> grid.add(row, column, format, new Content.Logical(Xml.isTrue(value.strip())));
                case "e" -> grid.add(row, column, format, new Content.Fault(value));
                case "d" -> grid.add(row, column, format, Content.of(isoDate(value.strip())));
                default -> grid.add(row, column, format, number(value));
            }
        } catch (NumberFormatException | DateTimeException damaged) {
            grid.add(row, column, format, UNREADABLE);
        }
    }

    private static Content number(String text) {
        double value = NumberText.parse(text);
        return Double.isFinite(value) && !Character.isLetter(text.charAt(text.length() - 1))
                ? Content.of(value)
                : UNREADABLE;
    }

    private double isoDate(String text) {
        double serial = 0;
        for (String part : text.replace("Z", "").split("T", -1)) {
            if (part.contains(":")) {
                serial += (double) LocalTime.parse(part).toNanoOfDay() / 1e9 / DateSystem.SECONDS_A_DAY;
            } else if (!part.isEmpty()) {
                serial += Math.max(0, dates.serial(LocalDate.parse(part)));
            }
        }
        return serial;
    }

    private @Nullable CellFormula formula(boolean spills) throws XMLStreamException {
        Address cell = new Address(sheet, row, column);
        String kind = xml.attribute("t");
        String group = xml.attribute("si");
        String extent = xml.attribute("ref");
        Area area = extent.isEmpty() ? Area.of(cell) : Area.parse(sheet, extent);
        if (kind.equals("dataTable")) {
            return dataTable(area);
        }
        String text = XmlStream.unescaped(xml.text());
        if (text.isBlank()) {
            // An empty formula marks the later cells of a spill.
            return kind.equals("shared") ? filledDown.getOrDefault(group, new CellFormula.Unreadable()) : null;
        }
        CellFormula formula =
                kind.equals("array") ? new CellFormula.Array(text, area, spills) : new CellFormula.Ordinary(text, cell);
        if (kind.equals("shared")) {
            filledDown.put(group, formula);
        }
        return formula;
    }

    private CellFormula dataTable(Area area) {
        if (xml.flag("del1")
                || xml.flag("del2")
                || xml.attribute("r1").isEmpty()
                || area.firstRow() == 0
                || area.firstColumn() == 0) {
            return new CellFormula.DataTable(area, null, null);
        }
        Address first = Address.parse(sheet, xml.attribute("r1"));
        if (xml.flag("dt2D")) {
            return new CellFormula.DataTable(area, first, Address.parse(sheet, xml.attribute("r2")));
        }
        return xml.flag("dtr")
                ? new CellFormula.DataTable(area, first, null)
                : new CellFormula.DataTable(area, null, first);
    }
}

package leeway.xlsx.write;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.sheet.ExcelTable;
import leeway.xlsx.load.PackageSource;
import leeway.xlsx.load.XmlStream;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;

/** Reads back the cells that a plan was typed into, before the workbook is saved. */
final class TypedCellsCheck {
    /** A cell as Excel would find it. {@code value} is empty for one that is missing. */
    private record Found(String value, String style, boolean hasFormula) {}

    private final String sheet;
    private final Set<Address> wanted;
    private final Map<Address, Found> cells = new HashMap<>();
    private final Map<Integer, String> rowStyles = new HashMap<>();
    private final InheritedStyles styles = new InheritedStyles();

    /** What array formulas and data tables fill. */
    private final List<Area> filled = new ArrayList<>();

    private TypedCellsCheck(String sheet, Set<Address> wanted) {
        this.sheet = sheet;
        this.wanted = wanted;
    }

    /** Throws unless each cell holds its new value in its old style, under no formula, and is no table's heading. */
    static void verify(Parts original, Parts saved, Map<Address, Content> typed) throws IOException {
        if (typed.isEmpty()) {
            return;
        }
        PackageSource source = new PackageSource(saved);
        List<ExcelTable> tables = source.tables();
        Map<String, Set<Address>> bySheet =
                typed.keySet().stream().collect(Collectors.groupingBy(Address::sheet, Collectors.toSet()));
        for (Map.Entry<String, Set<Address>> sheet : bySheet.entrySet()) {
            String part = source.partOf(sheet.getKey());
            TypedCellsCheck before = new TypedCellsCheck(sheet.getKey(), sheet.getValue()).read(original, part);
            TypedCellsCheck after = new TypedCellsCheck(sheet.getKey(), sheet.getValue()).read(saved, part);
            for (Address cell : sheet.getValue()) {
                Found found = after.at(cell);
                String value = StoredValue.of(Objects.requireNonNull(typed.get(cell)))
                        .map(StoredValue::text)
                        .orElse("");
                require(found.value().equals(value), cell, "would not hold the plan");
                require(found.style().equals(before.at(cell).style()), cell, "would lose its format");
                require(
                        !found.hasFormula() && after.filled.stream().noneMatch(area -> area.contains(cell)),
                        cell,
                        "would stay under a formula");
                require(
                        tables.stream().noneMatch(table -> table.hasHeadingAt(cell)),
                        cell,
                        "would no longer be its table's heading");
            }
        }
    }

    /** The same for an .xls workbook, which has no tables. */
    static void verify(HSSFWorkbook original, HSSFWorkbook saved, Map<Address, Content> typed) throws IOException {
        for (Map.Entry<Address, Content> entry : typed.entrySet()) {
            Address address = entry.getKey();
            Cell cell = XlsWriter.cell(saved, address);
            require(
                    cell.getCellType() == CellType.NUMERIC
                            && entry.getValue() instanceof Content.Numeric number
                            && number.value() == cell.getNumericCellValue(),
                    address,
                    "would not hold the plan");
            require(
                    cell.getCellStyle().getIndex()
                            == XlsWriter.cell(original, address).getCellStyle().getIndex(),
                    address,
                    "would lose its format");
        }
    }

    private static void require(boolean holds, Address cell, String otherwise) throws IOException {
        if (!holds) {
            throw new IOException("its cell " + cell + " " + otherwise);
        }
    }

    private Found at(Address cell) {
        Found found = cells.get(cell);
        if (found != null) {
            return found;
        }
        return new Found("", rowStyles.getOrDefault(cell.row(), styles.ofColumn(cell.column())), false);
    }

    private TypedCellsCheck read(Parts parts, String part) throws IOException {
        try (InputStream in = parts.open(part)) {
            XmlStream xml = new XmlStream(in);
            while (xml.nextWithin(1)) {
                if (xml.name().equals("cols")) {
                    while (xml.nextWithin(2)) {
                        styles.addColumns(xml::attribute);
                    }
                } else if (xml.name().equals("sheetData")) {
                    readRows(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("its part " + part + " would not be well formed", e);
        }
        return this;
    }

    private void readRows(XmlStream xml) throws XMLStreamException {
        int row = -1;
        while (xml.nextWithin(2)) {
            row = xml.number("r", row + 2) - 1;
            Optional<String> style = InheritedStyles.ofRow(xml::attribute);
            if (style.isPresent()) {
                rowStyles.put(row, style.get());
            }
            int column = -1;
            while (xml.nextWithin(3)) {
                if (xml.name().equals("c")) {
                    column = xml.attribute("r").isEmpty() ? column + 1 : Address.columnOf(xml.attribute("r"));
                    readCell(xml, new Address(sheet, row, column));
                }
            }
        }
    }

    private void readCell(XmlStream xml, Address cell) throws XMLStreamException {
        boolean isWanted = wanted.contains(cell);
        String style = InheritedStyles.orDefault(xml.attribute("s"));
        String value = "";
        boolean hasFormula = false;
        while (xml.nextWithin(4)) {
            if (xml.name().equals("f")) {
                hasFormula = true;
                if (!xml.attribute("ref").isEmpty() && !xml.attribute("t").equals("shared")) {
                    filled.add(Area.parse(sheet, xml.attribute("ref")));
                }
            } else if (isWanted && xml.name().equals("v")) {
                value = xml.text();
            }
        }
        if (isWanted) {
            cells.put(cell, new Found(value, style, hasFormula));
        }
    }
}

package leeway.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import leeway.model.Model;
import leeway.result.WorkbookException;
import leeway.runtime.Worker;
import leeway.sheet.Book;
import leeway.study.Forecast;
import leeway.workbook.ModelWorkbook;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds workbooks with POI from lines of cells split by bars, and reads them back. */
public final class Sheets {
    /** The paper's truck fleet, with its header in row 1 and its Bounds in column G. */
    public static final String FLEET = """
            Name|x1|x2|x3|x4|Relation|Bound|Deviation
            Cost|41400|44300|48100|49100|min|3700000|500000
            Quantity|0.84|1.44|2.16|2.4|>=|180|10
            Customers|16|16|16|16|>=|1400|100
            Small trucks|1||||>=|12|6
            """;

    static {
        Worker.quietLogs();
    }

    private final Workbook workbook;

    public Sheets(Workbook workbook) {
        this.workbook = workbook;
    }

    public static Sheets model(String table) {
        return new Sheets(new XSSFWorkbook()).sheet("Model", table);
    }

    public static Sheets fleet() {
        return model(FLEET);
    }

    public static Sheets open(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new Sheets(WorkbookFactory.create(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Workbook workbook() {
        return workbook;
    }

    public Sheets sheet(String name, String table) {
        workbook.createSheet(name);
        List<String> lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    set(new CellReference(name, row, column, false, false).formatAsString(), cells[column]);
                }
            }
        }
        return this;
    }

    /** As if typed into Excel: an apostrophe keeps text as text. A cell without a sheet is on Model. */
    public Sheets set(String address, String typed) {
        Cell cell = cell(address);
        cell.setBlank();
        if (typed.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
            cell.setCellValue(Double.parseDouble(typed));
        } else if (typed.matches("=[^<>=].*")) {
            cell.setCellFormula(typed.substring(1));
        } else if (!typed.isEmpty()) {
            cell.setCellValue(typed.replaceFirst("^'", ""));
        }
        return this;
    }

    public Sheets format(String address, String format) {
        CellUtil.setCellStyleProperty(
                cell(address),
                CellPropertyType.DATA_FORMAT,
                workbook.createDataFormat().getFormat(format));
        return this;
    }

    /** A formula that POI cannot parse or work out, with the value that Excel saved for it. */
    public Sheets saved(String address, String formula, double value) {
        XSSFCell cell = (XSSFCell) cell(address);
        cell.setCellValue(value);
        cell.getCTCell().addNewF().setStringValue(formula);
        return this;
    }

    /** A formula as a script writes it, with no value. */
    public Sheets unsaved(String address, String formula) {
        ((XSSFCell) cell(address)).getCTCell().addNewF().setStringValue(formula);
        return this;
    }

    public Book book() {
        return new WorkbookFile(FileFormat.XLSX, bytes(), null).open();
    }

    /** The file, with what POI cannot write put into one of its parts. */
    public WorkbookFile edited(String part, String pattern, String replacement) {
        try {
            Parts parts = new Parts(bytes());
            String text = parts.text(part);
            assertThat(text).containsPattern(pattern);
            parts.put(part, text.replaceFirst(pattern, replacement));
            return new WorkbookFile(FileFormat.XLSX, parts.toBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code sheet} is -1 for a name of the whole workbook. */
    public Sheets name(String name, int sheet, String formula) {
        org.apache.poi.ss.usermodel.Name defined = workbook.createName();
        defined.setSheetIndex(sheet);
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
        return this;
    }

    public Sheets with(Consumer<Workbook> change) {
        change.accept(workbook);
        return this;
    }

    public Cell cell(String address) {
        CellReference place = new CellReference(address);
        Sheet sheet = workbook.getSheet(Objects.requireNonNullElse(place.getSheetName(), "Model"));
        return CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
    }

    public List<String> sheetNames() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    /** A sheet as Excel would show it, with bars between the cells. */
    public String shown(String sheet) {
        DataFormatter formatter = new DataFormatter(Locale.US);
        formatter.setUseCachedValuesForFormulaCells(true);
        return StreamSupport.stream(workbook.getSheet(sheet).spliterator(), false)
                .map(row -> StreamSupport.stream(row.spliterator(), false)
                        .map(formatter::formatCellValue)
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public byte[] bytes() {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path save(Path file) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ModelWorkbook read() {
        return read(
                new WorkbookFile(workbook instanceof HSSFWorkbook ? FileFormat.XLS : FileFormat.XLSX, bytes(), null));
    }

    public static ModelWorkbook read(WorkbookFile file) {
        return new ModelWorkbook(file, file.open(), null, settings -> settings, Forecast::refusal);
    }

    public Model readModel() {
        return read().reading().base().model();
    }

    public List<String> errors() {
        WorkbookException refusal = catchThrowableOfType(WorkbookException.class, this::read);
        return refusal == null ? List.of() : refusal.errors();
    }
}

package leeway.xlsx.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import leeway.result.WorkbookException;
import leeway.sheet.Book;
import leeway.sheet.page.Page;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Makes the bytes of a workbook that holds some pages. */
public final class WorkbookWriter {

    private WorkbookWriter() {}

    /** The user's workbook in its own format, with the pages added, or in place of the sheets of their names. */
    public static byte[] into(WorkbookFile file, List<Page> pages, CellEdits edits) {
        try {
            if (file.format() != FileFormat.XLS) {
                return file.sealed(PackageWriter.write(file.parts(), pages, edits));
            }
            return intoXls(file, pages, edits);
        } catch (IOException e) {
            throw new WorkbookException(
                    WorkbookException.Reason.CANNOT_WRITE,
                    "The workbook could not be written, because " + e.getMessage()
                            + ". Open it in Excel, save it, and try again.");
        }
    }

    private static byte[] intoXls(WorkbookFile file, List<Page> pages, CellEdits edits) throws IOException {
        HSSFWorkbook workbook = XlsLinks.openWithOwnSheets(file);
        new XlsWriter(workbook).put(pages, edits);
        byte[] saved = file.sealed(workbook);
        WorkbookFile readBack = new WorkbookFile(FileFormat.XLS, saved, file.password());
        if (!readBack.open()
                .sheetNames()
                .containsAll(pages.stream().map(Page::name).toList())) {
            throw new IOException("its new sheets would be missing");
        }
        if (!edits.typed().isEmpty()) {
            TypedCellsCheck.verify(file.openXls(), readBack.openXls(), edits.typed());
        }
        return saved;
    }

    /** An .xlsx workbook with no sheets, to put pages into. */
    public static WorkbookFile empty() {
        try {
            return new WorkbookFile(FileFormat.XLSX, PackageWriter.empty(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The workbook as it would read with the pages in it. */
    public static Book preview(WorkbookFile file, List<Page> pages) {
        return preview(file, pages, CellEdits.NONE);
    }

    public static Book preview(WorkbookFile file, List<Page> pages, CellEdits edits) {
        WorkbookFile unsealed =
                file.format() == FileFormat.XLS ? file : new WorkbookFile(file.format(), file.content(), null);
        return new WorkbookFile(file.format(), into(unsealed, pages, edits), file.password()).open();
    }
}

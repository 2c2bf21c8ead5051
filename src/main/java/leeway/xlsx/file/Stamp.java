package leeway.xlsx.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import leeway.result.WorkbookException;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * The sign that Leeway was the last to write a file. It is kept where a spreadsheet program does not carry it over, so
 * a solved workbook that the analyst has edited and saved counts as theirs.
 */
public final class Stamp {
    private static final String TEXT = Parts.STAMP;

    private Stamp() {}

    public static void putOn(HSSFWorkbook workbook) {
        workbook.createInformationProperties();
        workbook.getSummaryInformation().setApplicationName(TEXT);
    }

    /** False as well for a file that cannot be read. */
    public static boolean isOn(Path file, @Nullable String password) {
        try {
            WorkbookFile found = WorkbookFile.read(file, password);
            if (found.format() != FileFormat.XLS) {
                byte[] content = found.content();
                return new String(content, content.length - TEXT.length(), TEXT.length(), StandardCharsets.ISO_8859_1)
                        .equals(TEXT);
            }
            SummaryInformation summary = found.openXls().getSummaryInformation();
            return summary != null && TEXT.equals(summary.getApplicationName());
        } catch (WorkbookException unreadable) {
            return false;
        }
    }
}

package leeway.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import leeway.runtime.Worker;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The least that any POI program does: it opens a workbook and saves it. */
public final class Floor {
    private Floor() {}

    public static void main(String[] files) throws IOException {
        Worker.quietLogs();
        try (InputStream in = Files.newInputStream(Path.of(files[0]));
                Workbook workbook = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(Path.of(files[1]))) {
            workbook.write(out);
        }
    }
}

package leeway.xlsx.write;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import leeway.xlsx.file.FileFormat;
import leeway.xlsx.file.WorkbookFile;
import org.apache.poi.hssf.record.ExternSheetRecord;
import org.apache.poi.hssf.record.NameRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SupBookRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/**
 * Lets an .xls workbook refer to its own sheets. That takes two records, which POI adds only to a workbook that has no
 * names and no links at all. LibreOffice leaves them out wherever no formula needs them.
 */
final class XlsLinks {
    private XlsLinks() {}

    static HSSFWorkbook openWithOwnSheets(WorkbookFile file) throws IOException {
        HSSFWorkbook workbook = file.openXls();
        List<Record> records = workbook.getInternalWorkbook().getRecords();
        int names = firstOf(NameRecord.class, records);
        int sheetList = firstOf(ExternSheetRecord.class, records);
        boolean hasOwnSheets = records.stream()
                .anyMatch(record -> record instanceof SupBookRecord book && book.isInternalReferences());
        if (hasOwnSheets || (names < 0 && sheetList < 0)) {
            return workbook;
        }
        if (sheetList < 0) {
            records.add(names, new ExternSheetRecord());
            sheetList = names;
        }
        // Behind the other books, so that they keep their numbers.
        records.add(sheetList, SupBookRecord.createInternalReferences((short) workbook.getNumberOfSheets()));
        // POI takes note of these records only as it reads them.
        return new WorkbookFile(FileFormat.XLS, file.sealed(workbook), file.password()).openXls();
    }

    private static int firstOf(Class<? extends Record> kind, List<Record> records) {
        return IntStream.range(0, records.size())
                .filter(k -> kind.isInstance(records.get(k)))
                .findFirst()
                .orElse(-1);
    }
}

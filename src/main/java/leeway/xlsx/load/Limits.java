package leeway.xlsx.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.xlsx.parts.Parts;

/** The sizes past which a workbook is refused, before it can fill the memory. */
public final class Limits {
    private static final long MEGABYTE = 1 << 20;
    private static final long FILE_MEGABYTES = 200;
    private static final long UNPACKED_MEGABYTES = 1000;
    private static final long CELLS = 20_000_000;
    private static final int SHORTEST_CELL = "<c><v>1</v></c>".length();
    private static final String MEND = " Copy the model, and the sheets that it uses, into a workbook of their own.";

    private Limits() {}

    public static void checkFile(long bytes) {
        if (bytes > FILE_MEGABYTES * MEGABYTE) {
            throw new WorkbookException("The file is larger than Leeway's limit of " + FILE_MEGABYTES + " MB." + MEND);
        }
    }

    /** Cells are counted only where the sheets are long enough to hold too many. */
    public static void checkPackage(Parts parts) throws IOException {
        if (parts.names().stream().mapToDouble(parts::declaredSize).sum() > UNPACKED_MEGABYTES * MEGABYTE) {
            throw new WorkbookException("Unpacked, the workbook is larger than Leeway's limit of "
                    + Words.exact((double) UNPACKED_MEGABYTES) + " MB." + MEND);
        }
        List<String> sheets = parts.names().stream()
                .filter(name -> name.contains("worksheets/") && name.endsWith(".xml"))
                .toList();
        if (sheets.stream().mapToLong(parts::declaredSize).sum() > CELLS * SHORTEST_CELL) {
            long cells = 0;
            for (String sheet : sheets) {
                cells = countOn(cells, parts, sheet);
            }
        }
    }

    /** Only a cell with content has a closing tag. Parsing that much XML would take far longer than a refusal should. */
    private static long countOn(long before, Parts parts, String sheet) throws IOException {
        long cells = before;
        byte[] buffer = new byte[1 << 16];
        int lastThree = 0;
        try (InputStream in = parts.open(sheet)) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    lastThree = (lastThree << 8 | (buffer[i] & 0xFF)) & 0xFFFFFF;
                    cells += lastThree == ('/' << 16 | 'c' << 8 | '>') || lastThree == (':' << 16 | 'c' << 8 | '>')
                            ? 1
                            : 0;
                }
                checkCells(cells);
            }
        }
        return cells;
    }

    static void checkCells(long cells) {
        if (cells > CELLS) {
            throw new WorkbookException(
                    "The workbook has more than Leeway's limit of " + Words.count(CELLS, "filled cell") + "." + MEND);
        }
    }
}

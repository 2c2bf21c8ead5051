package leeway.workbook.load;

import java.io.IOException;
import java.io.InputStream;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.workbook.parts.Parts;

/** The sizes past which a workbook is refused, before it can fill the memory. */
public final class Limits {
    private static final long MEGABYTE = 1 << 20;
    private static final long FILE_MEGABYTES = 200;
    private static final long UNPACKED_MEGABYTES = 1000;
    private static final long CELLS = 5_000_000;
    private static final String MEND = " Copy the model, and the sheets that it uses, into a workbook of their own.";

    private Limits() {}

    public static void checkFile(long bytes) {
        if (bytes > FILE_MEGABYTES * MEGABYTE) {
            throw new WorkbookException("The file is larger than Leeway's limit of " + FILE_MEGABYTES + " MB." + MEND);
        }
    }

    public static void checkPackage(Parts parts) throws IOException {
        checkUnpacked(parts.declaredSize());
        long unpacked = 0;
        long cells = 0;
        byte[] buffer = new byte[1 << 15];
        // A package may understate its size, so the bytes are counted as well.
        for (String name : parts.names()) {
            try (InputStream in = parts.open(name)) {
                boolean counts = Parts.isWorksheet(name);
                int lastThree = 0;
                for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                    unpacked += length;
                    for (int i = 0; counts && i < length; i++) {
                        lastThree = (lastThree << 8 | (buffer[i] & 0xFF)) & 0xFFFFFF;
                        // Only a cell with content has a closing tag.
                        if (lastThree == ('/' << 16 | 'c' << 8 | '>') || lastThree == (':' << 16 | 'c' << 8 | '>')) {
                            cells++;
                        }
                    }
                    checkUnpacked(unpacked);
                    checkCells(cells);
                }
            }
        }
    }

    static void checkCells(long cells) {
        if (cells > CELLS) {
            throw new WorkbookException(
                    "The workbook has more than Leeway's limit of " + Words.count(CELLS, "filled cell") + "." + MEND);
        }
    }

    private static void checkUnpacked(long bytes) {
        if (bytes > UNPACKED_MEGABYTES * MEGABYTE) {
            throw new WorkbookException("Unpacked, the workbook is larger than Leeway's limit of "
                    + Words.exact((double) UNPACKED_MEGABYTES) + " MB." + MEND);
        }
    }
}

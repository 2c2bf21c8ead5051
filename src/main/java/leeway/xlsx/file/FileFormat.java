package leeway.xlsx.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import leeway.result.WorkbookException;
import leeway.xlsx.load.Damage;
import leeway.xlsx.load.Limits;
import leeway.xlsx.parts.Parts;

/** The kinds of workbook that Leeway reads. Each is saved again as the same kind. */
public enum FileFormat {
    XLSX,
    XLSM,
    XLS;

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** The format that a file's name claims. */
    public static Optional<FileFormat> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** Whether the content is in the container of an .xls file, which also wraps an encrypted package. */
    static boolean isCompound(byte[] content) {
        return content.length >= Long.BYTES && ByteBuffer.wrap(content).getLong() == 0xD0CF11E0A1B11AE1L;
    }

    /** Refuses whatever is not a package. */
    static Parts unzipped(byte[] content) throws IOException {
        if (content.length < Integer.BYTES || ByteBuffer.wrap(content).getInt() != 0x504B0304) {
            throw new WorkbookException(
                    content.length == 0
                            ? "The file is empty. Save the workbook again."
                            : "This is not an Excel workbook. If Excel can open it: " + Damage.SAVE_AS);
        }
        return new Parts(content);
    }

    static FileFormat of(Parts parts) throws IOException {
        Limits.checkPackage(parts);
        if (!parts.has(Parts.CONTENT_TYPES)) {
            throw new WorkbookException((parts.has("content.xml")
                            ? "Leeway does not read OpenDocument (.ods) files. "
                            : "This is not an Excel workbook. ")
                    + Damage.SAVE_AS);
        }
        String types = parts.text(Parts.CONTENT_TYPES);
        if (parts.text("_rels/.rels").contains("purl.oclc.org/ooxml")) {
            throw new WorkbookException("Leeway does not read Strict Open XML files. " + Damage.SAVE_AS);
        } else if (types.contains("sheet.macroEnabled.main+xml")) {
            return XLSM;
        } else if (types.contains("spreadsheetml.sheet.main+xml")) {
            return XLSX;
        }
        throw new WorkbookException((types.contains("sheet.binary")
                        ? "Leeway does not read binary (.xlsb) workbooks. "
                        : "This is not an ordinary Excel workbook. ")
                + Damage.SAVE_AS);
    }
}

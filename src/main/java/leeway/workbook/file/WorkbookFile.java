package leeway.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Objects;
import leeway.result.WorkbookException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's file, held in memory so that the one on disk is never left open.
 *
 * @param content decrypted, except for an .xls file, which POI decrypts as it opens it
 * @param password what the file is to be sealed with again, if anything
 */
public record WorkbookFile(
        FileFormat format, byte[] content, @Nullable String password) {
    public static WorkbookFile read(Path file, @Nullable String password) {
        WorkbookFile found;
        try {
            // Excel seals some workbooks with a built-in password, and opens those unasked.
            found = unsealed(bytesOf(file), Objects.requireNonNullElse(password, Decryptor.DEFAULT_PASSWORD));
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw damaged(e);
        }
        if (FileFormat.of(file).orElse(null) != found.format()) {
            throw new WorkbookException("The file is an " + found.format().extension()
                    + " workbook under another name. Rename it to end in "
                    + found.format().extension() + ".");
        }
        return found;
    }

    /** Whether a password is needed to read the file. */
    public static boolean isEncrypted(Path file) {
        try {
            if (FileMagic.valueOf(file.toFile()) == FileMagic.OLE2) {
                read(file, null).open();
            }
            return false;
        } catch (IOException | WorkbookException unread) {
            return unread instanceof WorkbookException refusal && refusal.reason() == WorkbookException.Reason.PASSWORD;
        }
    }

    private static byte[] bytesOf(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new WorkbookException(
                    Files.exists(file)
                            ? "This is not a file. Name a workbook."
                            : "There is no such file. Check its name and its folder.");
        }
        try {
            Limits.checkFile(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new WorkbookException(
                    "The file cannot be read. Check that you may open it, and that no other program has locked it.");
        }
    }

    private static WorkbookFile unsealed(byte[] bytes, String password) throws IOException, GeneralSecurityException {
        FileFormat format = FileFormat.of(bytes);
        if (format != FileFormat.XLS) {
            return new WorkbookFile(format, bytes, null);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (!Encryption.wraps(container)) {
                return new WorkbookFile(format, bytes, password);
            }
            byte[] content = Encryption.decrypt(container, password);
            return new WorkbookFile(FileFormat.of(content), content, password);
        }
    }

    /** A fresh copy in POI, which holds nothing that needs closing. A package is opened for reading only. */
    public Workbook open() {
        try {
            return format == FileFormat.XLS ? openXls() : openPackage();
        } catch (EncryptedDocumentException e) {
            throw Encryption.refusal(String.valueOf(password));
        } catch (OldFileFormatException e) {
            throw new WorkbookException("The workbook is in a format older than Excel 97. " + FileFormat.SAVE_AS);
        } catch (IOException | InvalidFormatException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private Workbook openXls() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return new HSSFWorkbook(new ByteArrayInputStream(content));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    /** Through a source of our own, because POI's size guards are global, and ordinary files trip them. */
    private Workbook openPackage() throws IOException, InvalidFormatException {
        Parts parts = new Parts(content);
        return new XSSFWorkbook(OPCPackage.open(new ZipFileZipEntrySource(parts.zip()) {
            @Override
            public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
                InputStream in = parts.zip().getInputStream(entry);
                return Parts.isWorksheet(entry.getName()) ? new FilledCellsOnly(in) : in;
            }
        }));
    }

    /** The bytes to save for a changed package: encrypted if the file was. */
    public byte[] sealed(byte[] changed) throws IOException {
        return password == null ? changed : Encryption.encrypt(changed, password);
    }

    /** The bytes to save for a changed .xls workbook: encrypted if the file was. */
    public byte[] sealed(HSSFWorkbook changed) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(changed.getEncryptionInfo() == null ? null : password);
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            changed.write(bytes);
            return bytes.toByteArray();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static WorkbookException damaged(Exception cause) {
        if (cause instanceof WorkbookException refusal) {
            return refusal;
        }
        WorkbookException refusal = new WorkbookException(
                "The file is damaged, incomplete or not a workbook. Fetch it again or, if Excel can open it: "
                        + FileFormat.SAVE_AS);
        refusal.initCause(cause);
        return refusal;
    }

    @Override
    public String toString() {
        return "an " + format.extension() + " workbook";
    }
}

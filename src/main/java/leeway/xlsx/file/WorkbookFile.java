package leeway.xlsx.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Locale;
import java.util.Objects;
import leeway.result.WorkbookException;
import leeway.sheet.Book;
import leeway.xlsx.load.Damage;
import leeway.xlsx.load.Limits;
import leeway.xlsx.load.PackageSource;
import leeway.xlsx.load.XlsSource;
import leeway.xlsx.parts.Parts;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LocaleUtil;
import org.jspecify.annotations.Nullable;

/** A workbook's file, held in memory so that the one on disk is never left open. */
public final class WorkbookFile {
    private final FileFormat format;
    private final byte[] content;
    private final @Nullable String password;
    private @Nullable Parts parts;

    /**
     * Takes a file's content.
     *
     * @param content decrypted, except for an .xls file, which POI decrypts as it opens it
     * @param password what the file is to be sealed with again, if anything
     */
    public WorkbookFile(FileFormat format, byte[] content, @Nullable String password) {
        this.format = format;
        this.content = content;
        this.password = password;
    }

    public FileFormat format() {
        return format;
    }

    public byte[] content() {
        return content;
    }

    public @Nullable String password() {
        return password;
    }

    /** The package, which reading and writing share. It is not to be changed. */
    public Parts parts() throws IOException {
        if (parts == null) {
            parts = new Parts(content);
        }
        return parts;
    }

    public static WorkbookFile read(Path file, @Nullable String password) {
        WorkbookFile found;
        try {
            // Excel seals some workbooks with a built-in password, and opens those unasked.
            boolean needsPassword = password != null && isEncrypted(file);
            found = unsealed(
                    bytesOf(file), needsPassword ? Objects.requireNonNull(password) : Decryptor.DEFAULT_PASSWORD);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw Damage.refusal(e);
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
        if (!FileFormat.isCompound(bytes)) {
            return ofPackage(bytes, null);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            SensitivityLabel.refuseIfOn(container);
            if (!Encryption.wraps(container)) {
                return new WorkbookFile(FileFormat.XLS, bytes, password);
            }
            return ofPackage(Encryption.decrypt(container, password), password);
        }
    }

    private static WorkbookFile ofPackage(byte[] content, @Nullable String password) throws IOException {
        Parts parts = FileFormat.unzipped(content);
        WorkbookFile file = new WorkbookFile(FileFormat.of(parts), content, password);
        file.parts = parts;
        return file;
    }

    public Book open() {
        try {
            return new Book(format == FileFormat.XLS ? new XlsSource(openXls()) : new PackageSource(parts()));
        } catch (IOException | RuntimeException e) {
            throw Damage.refusal(e);
        }
    }

    /** A fresh copy in POI's tree, which holds nothing that needs closing. */
    public HSSFWorkbook openXls() {
        LocaleUtil.setUserLocale(Locale.US);
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return new HSSFWorkbook(new ByteArrayInputStream(content));
        } catch (EncryptedDocumentException e) {
            throw Encryption.refusal(String.valueOf(password));
        } catch (OldFileFormatException e) {
            throw new WorkbookException("The workbook is in a format older than Excel 97. " + Damage.SAVE_AS);
        } catch (IOException | RuntimeException e) {
            throw Damage.refusal(e);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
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

    @Override
    public String toString() {
        return "an " + format.extension() + " workbook";
    }
}

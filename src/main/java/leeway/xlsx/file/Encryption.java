package leeway.xlsx.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import leeway.result.WorkbookException;
import org.apache.poi.poifs.crypt.ChainingMode;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Opens and seals password-protected packages. */
final class Encryption {
    private Encryption() {}

    static boolean wraps(POIFSFileSystem container) {
        return container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY);
    }

    static byte[] decrypt(POIFSFileSystem container, String password) throws IOException, GeneralSecurityException {
        Decryptor decryptor = Decryptor.getInstance(new EncryptionInfo(container));
        if (!decryptor.verifyPassword(password)) {
            throw refusal(password);
        }
        try (InputStream in = decryptor.getDataStream(container)) {
            return in.readNBytes((int) Math.min(decryptor.getLength(), Integer.MAX_VALUE));
        }
    }

    static byte[] encrypt(byte[] content, String password) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(
                            EncryptionMode.agile,
                            CipherAlgorithm.aes256,
                            HashAlgorithm.sha512,
                            -1,
                            -1,
                            ChainingMode.cbc)
                    .getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(content);
            }
            ByteArrayOutputStream sealed = new ByteArrayOutputStream();
            container.writeFilesystem(sealed);
            return sealed.toByteArray();
        } catch (GeneralSecurityException e) {
            throw new IOException("it could not be encrypted", e);
        }
    }

    static WorkbookException refusal(String passwordTried) {
        return new WorkbookException(
                WorkbookException.Reason.PASSWORD,
                passwordTried.equals(Decryptor.DEFAULT_PASSWORD)
                        ? "The workbook is protected by a password. Add --password to be asked for it, or open it alone in the window."
                        : "The password does not open this workbook. Check Caps Lock and try again.");
    }
}

package leeway.xlsx.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import leeway.Leeway;
import leeway.Options;
import leeway.result.WorkbookException;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.xlsx.parts.Parts;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileKindsTest {
    @TempDir
    private Path folder;

    private void assertRefused(Path file, String words) {
        assertThatThrownBy(() -> Leeway.solve(file, Options.DEFAULTS))
                .isInstanceOf(WorkbookException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("\n");
    }

    private Path fleet(String name) {
        return Sheets.fleet().save(folder.resolve(name));
    }

    @Test
    void whatCannotBeReadGetsOneLineThatSaysHowToSaveIt() throws IOException {
        assertRefused(Files.writeString(folder.resolve("plan.csv"), Sheets.FLEET), "Save As");
        assertRefused(Files.writeString(folder.resolve("empty.xlsx"), ""), "empty");
        assertRefused(
                Files.write(
                        folder.resolve("cut.xlsx"), Arrays.copyOf(Sheets.fleet().bytes(), 2000)),
                "incomplete");
        assertRefused(Packages.write(folder.resolve("plan.ods"), Map.of("content.xml", "<a/>")), "OpenDocument");
        assertRefused(
                Packages.edit(
                        fleet("plan.xlsb"),
                        Parts.CONTENT_TYPES,
                        xml -> xml.replace("spreadsheetml.sheet.main+xml", "sheet.binary.macroEnabled.main")),
                ".xlsb");
        assertRefused(
                Packages.edit(
                        fleet("strict.xlsx"),
                        "_rels/.rels",
                        xml -> xml.replace(
                                "schemas.openxmlformats.org/officeDocument/2006",
                                "purl.oclc.org/ooxml/officeDocument")),
                "Strict");
        assertRefused(
                Packages.edit(fleet("torn.xlsx"), "xl/worksheets/sheet1.xml", xml -> xml.substring(0, 700)), "damaged");
        assertRefused(fleet("misnamed.xls"), "Rename it to end in .xlsx");
    }

    @Test
    void aWorkbookPastALimitIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("cells.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet9.xml"));
            byte[] cells = "<c><v>1</v></c>".repeat(100_001).getBytes(StandardCharsets.UTF_8);
            for (int k = 0; k < 200; k++) {
                zip.write(cells);
            }
        }
        assertRefused(folder.resolve("cells.xlsx"), "limit of 20,000,000 filled cells");
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.xlsx").toFile(), "rw")) {
            huge.setLength(201L << 20);
        }
        assertRefused(folder.resolve("huge.xlsx"), "limit of 200 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void anEncryptedWorkbookNeedsItsPasswordAndStaysEncrypted(String extension) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword("sesame");
        byte[] sealed = extension.equals("xls")
                ? new Sheets(new HSSFWorkbook()).sheet("Model", Sheets.FLEET).bytes()
                : Encryption.encrypt(Sheets.fleet().bytes(), "sesame");
        Biff8EncryptionKey.setCurrentUserPassword(null);
        Path file = Files.write(folder.resolve("plan." + extension), sealed);
        assertRefused(file, "--password");
        assertThatThrownBy(() -> Leeway.solve(file, Options.DEFAULTS.withPassword("barley")))
                .hasMessageContaining("does not open");
        Path output =
                Leeway.solve(file, Options.DEFAULTS.withPassword("sesame")).output();
        assertThatThrownBy(() -> Sheets.open(output)).isInstanceOf(EncryptedDocumentException.class);
        assertThat(new Sheets(WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(output)), "sesame"))
                        .shown("Results"))
                .contains("3,985,920");
    }

    @Test
    void aPasswordDoesNotLockOutAWorkbookThatNeedsNone() throws IOException {
        byte[] sealed = Encryption.encrypt(Sheets.fleet().bytes(), Decryptor.DEFAULT_PASSWORD);
        Path file = Files.write(folder.resolve("plan.xlsx"), sealed);
        Path output =
                Leeway.solve(file, Options.DEFAULTS.withPassword("barley")).output();
        assertThat(Sheets.open(output).shown("Results")).contains("3,985,920");
    }
}

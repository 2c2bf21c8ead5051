package leeway.xlsx.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.sheet.Address;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import org.apache.poi.hpsf.CustomProperties;
import org.apache.poi.hpsf.DocumentSummaryInformation;
import org.apache.poi.hpsf.PropertySetFactory;
import org.apache.poi.hpsf.WritingNotSupportedException;
import org.apache.poi.hssf.record.ExternSheetRecord;
import org.apache.poi.hssf.record.SupBookRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are open, private, labelled, or saved in another program's way. */
class OddFilesTest {
    @TempDir
    private Path folder;

    private Path fleet() {
        return Sheets.fleet().save(folder.resolve("plan.xlsx"));
    }

    private static Outcome solve(Path file) {
        return Leeway.solve(file, Options.DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~$plan-solved.xlsx", ".~lock.plan-solved.xlsx#"})
    @DisabledOnOs(OS.WINDOWS)
    void aSolvedCopyThatSeemsOpenIsReplacedWithAWord(String sign) throws IOException {
        assertThat(solve(fleet()).warnings()).isEmpty();
        Files.createFile(folder.resolve(sign));
        assertThat(solve(fleet()).warnings()).singleElement().asString().contains("seems to be open", sign);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCopyOfAPrivateFileIsPrivateEvenWhereAnEarlierOneWasNot() throws IOException {
        Path file = fleet();
        Files.setPosixFilePermissions(solve(file).output(), PosixFilePermissions.fromString("rw-r--r--"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--------"));
        assertThat(Files.getPosixFilePermissions(solve(file).output()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void everyWindowOpensAtTheResults() throws IOException {
        Path file = Packages.edit(fleet(), "xl/workbook.xml", xml -> xml.replaceFirst("<workbookView[^>]*/>", "$0$0"));
        Packages.edit(
                file,
                "xl/worksheets/sheet1.xml",
                xml -> xml.replace(
                        "</sheetViews>", "<sheetView tabSelected=\"1\" workbookViewId=\"1\"/></sheetViews>"));
        Map<String, String> parts = Packages.read(solve(file).output());
        assertThat(parts.get("xl/worksheets/sheet1.xml")).doesNotContain("tabSelected");
        assertThat(parts.get("xl/workbook.xml")).contains("activeTab=\"1\"").doesNotContain("activeTab=\"0\"");
    }

    @Test
    void aSensitivityLabelIsNamed() throws IOException, WritingNotSupportedException {
        CustomProperties label = new CustomProperties();
        label.put("MSIP_Label_1234_Name", "Confidential");
        DocumentSummaryInformation summary = PropertySetFactory.newDocumentSummaryInformation();
        summary.setCustomProperties(label);
        Path file = folder.resolve("plan.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
            summary.write(container.getRoot(), DocumentSummaryInformation.DEFAULT_STREAM_NAME);
            container.writeFilesystem(out);
        }
        assertThatThrownBy(() -> solve(file))
                .hasMessageContainingAll("the sensitivity label \"Confidential\"", "save a copy");
    }

    @Test
    void anXlsWithANameAndNoLinkToItsOwnSheetsIsSolved() {
        HSSFWorkbook workbook = new HSSFWorkbook();
        Sheets sheets = new Sheets(workbook).sheet("Model", Sheets.FLEET).name("Rate", -1, "0.05");
        workbook.getInternalWorkbook()
                .getRecords()
                .removeIf(record -> record instanceof SupBookRecord || record instanceof ExternSheetRecord);
        Workbook solved = Sheets.open(
                        solve(sheets.save(folder.resolve("plan.xls"))).output())
                .workbook();
        assertThat(solved.getName("Leeway.Z").getRefersToFormula()).startsWith("Figures!");
        assertThat(solved.getName("Rate").getRefersToFormula()).isEqualTo("0.05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C1_Plan", "R2D2", "RC", "r", "Q1", "TRUE"})
    void aSheetThatMayPassForSomethingElseIsQuoted(String sheet) {
        assertThat(new Address(sheet, 0, 0).absolute()).isEqualTo("'" + sheet + "'!$A$1");
    }
}

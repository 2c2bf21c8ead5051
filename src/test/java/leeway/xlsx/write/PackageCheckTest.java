package leeway.xlsx.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.xlsx.parts.Parts;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Odd packages are saved whole, and a damaged one is never saved. */
class PackageCheckTest {
    @TempDir
    private Path folder;

    private Path fleet() {
        return Sheets.fleet().save(folder.resolve("plan.xlsx"));
    }

    private static Outcome solve(Path file) {
        return Leeway.solve(file, Options.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({"xl/new.bin,no type", "xl/styles.xml,lead nowhere", "xl/worksheets/sheet1.xml,well formed"})
    void aFlawIsCaughtBeforeSaving(String part, String words) throws IOException {
        Parts original = new Parts(Sheets.fleet().bytes());
        Parts changed = new Parts(original);
        changed.put(part, "<a><b></a>");
        if (part.contains("styles")) {
            changed.remove(part);
        }

        assertThatThrownBy(() -> PackageCheck.verify(original, new Parts(changed.toBytes()), changed.newNames()))
                .hasMessageContaining(words);
    }

    @Test
    void linksThatAreTypedOneByOneGetADefaultForOurs() throws IOException {
        String type = "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"";
        Path file = Packages.edit(
                fleet(),
                Parts.CONTENT_TYPES,
                xml -> xml.replaceFirst(
                        "<Default [^>]*\"rels\"[^>]*>",
                        "<Override PartName=\"/_rels/.rels\" " + type
                                + "/><Override PartName=\"/xl/_rels/workbook.xml.rels\" " + type + "/>"));

        assertThat(Sheets.open(solve(file).output()).shown("Results")).contains("3,985,920");
    }

    @Test
    void aWorkbookWithNoStylesGetsTheUsualPart() throws IOException {
        Map<String, String> parts = Packages.read(fleet());
        parts.remove("xl/styles.xml");

        assertThat(Packages.read(solve(Packages.write(fleet(), parts)).output()))
                .containsKey("xl/styles.xml");
    }

    @Test
    void anXlsWithOneFontIsSaved() {
        HSSFWorkbook workbook = new HSSFWorkbook();
        IntStream.of(3, 2, 1)
                .forEach(k -> workbook.getInternalWorkbook()
                        .removeFontRecord(workbook.getInternalWorkbook().getFontRecordAt(k)));

        assertThat(Sheets.open(solve(new Sheets(workbook)
                                        .sheet("Model", Sheets.FLEET)
                                        .save(folder.resolve("plan.xls")))
                                .output())
                        .shown("Results"))
                .contains("3,985,920");
    }

    @Test
    void aTableOnOurSheetIsNamedBeforeItIsLost() {
        Sheets solved = Sheets.open(solve(fleet()).output());
        ((XSSFSheet) solved.workbook().getSheet("Results"))
                .createTable(new AreaReference("A6:B9", SpreadsheetVersion.EXCEL2007))
                .setDisplayName("Mine");

        assertThat(solved.read().warnings()).singleElement().asString().contains("\"Mine\"");
        assertThat(solved.unsaved("A20", "ROWS(Mine[])&\"\"").errors())
                .singleElement()
                .asString()
                .contains("\"Mine\"", "Model!A20");
    }

    @Test
    void protectionAndASignatureAreWarnedOf() throws IOException {
        Path file = Sheets.fleet()
                .with(book -> ((XSSFWorkbook) book).lockStructure())
                .save(folder.resolve("plan.xlsx"));
        Packages.edit(file, "_xmlsignatures/sig1.xml", none -> "<Signature/>");

        assertThat(solve(file).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("protected"),
                        second -> assertThat(second).contains("signature"));
    }

    @Test
    void aSheetThatNothingRefersToIsCopiedUnread() throws IOException {
        Path file = Packages.edit(
                Sheets.fleet().sheet("History", "1").save(folder.resolve("plan.xlsx")),
                "xl/worksheets/sheet2.xml",
                xml -> xml + "not XML");

        assertThat(Packages.read(solve(file).output()).get("xl/worksheets/sheet2.xml"))
                .endsWith("not XML");
    }
}

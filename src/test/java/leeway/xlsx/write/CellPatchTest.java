package leeway.xlsx.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.xlsx.parts.Xml;
import org.junit.jupiter.api.Test;

class CellPatchTest {
    private static String sheet(String rows) {
        return "<worksheet xmlns=\"" + Xml.MAIN + "\"><sheetData>" + rows.replace('\'', '"')
                + "</sheetData></worksheet>";
    }

    private static void assertTyping7InB2(String before, String after) throws IOException {
        CellEdits edits = new CellEdits(Map.of(new Address("Plan", 1, 1), Content.of(7)), Map.of(), Relinks.NONE);
        byte[] edited = CellPatch.edited(sheet(before).getBytes(StandardCharsets.UTF_8), "Plan", edits);
        assertThat(new String(edited, StandardCharsets.UTF_8)).isEqualTo(Xml.DECLARATION + sheet(after));
    }

    @Test
    void aMissingRowIsPutInItsPlace() throws IOException {
        assertTyping7InB2(
                "<row r='1'><c r='A1'><v>1</v></c></row><row r='3'/>",
                "<row r='1'><c r='A1'><v>1</v></c></row><row r='2'><c r='B2' t='n'><v>7</v></c></row><row r='3'/>");
    }

    @Test
    void rowsAndCellsWithoutAReferenceAreCounted() throws IOException {
        assertTyping7InB2(
                "<row/><row><c/><c s='4'><v>1</v></c></row>", "<row/><row><c/><c s='4' t='n'><v>7</v></c></row>");
    }

    @Test
    void aRowThatIsStoredTwiceKeepsNoOldValue() throws IOException {
        assertTyping7InB2(
                "<row r='2'><c r='B2'><v>1</v></c></row>".repeat(2),
                "<row r='2'><c r='B2' t='n'><v>7</v></c></row>".repeat(2));
    }
}

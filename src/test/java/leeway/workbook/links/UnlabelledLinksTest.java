package leeway.workbook.links;

import static leeway.workbook.links.LinksTest.solveInPlace;
import static leeway.workbook.links.LinksTest.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnlabelledLinksTest {
    @TempDir
    private Path folder;

    /** Without labels, the members are called "row 1" to "row 3", and then "row 2" to "row 4". */
    @Test
    void aLinkIsNotHandedToAnotherVariableWhenItsTableMoves() {
        Path file = Sheets.model("Name|Relation|Cells|Maximum\nMake|decide|P!A1:A3|P!B1:B3\nTotal|max|P!E1")
                .sheet("P", "|10|||=SUM(A1:A4)\n|20\n|30")
                .save(folder.resolve("plan.xlsx"));
        solveInPlace(file, 0.5);
        Sheets moved = Sheets.open(file).sheet("Dashboard", "=Results!B9");
        assertThat(values(moved, "Results!B9")).containsExactly("20");
        moved.set("Model!C2", "P!A2:A4")
                .set("Model!D2", "P!B2:B4")
                .set("P!B2", "10")
                .set("P!B3", "20")
                .set("P!B4", "30");
        assertThat(solveInPlace(moved.save(file), 0.5).warnings())
                .singleElement()
                .asString()
                .startsWith("Dashboard!A1:");
        assertThat(values(Sheets.open(file), "Dashboard!A1")).containsExactly("20");
    }

    @Test
    void aLinkIsNamedWhenItsVariableMakesRoomForANewOne() {
        Path file = Sheets.model(
                        "Name|Relation|Cells|Maximum\nMake|decide|P!A1:A3|P!B1:B3\nTotal|max|P!E1\nStock|decide|P!G1:G6|1")
                .sheet("P", "|10|||=SUM(A1:A4)+SUM(G1:G6)\n|20\n|30")
                .save(folder.resolve("plan.xlsx"));
        solveInPlace(file, 0.5);
        Sheets grown = Sheets.open(file).sheet("Dashboard", "=Results!B10");
        grown.set("Model!C2", "P!A1:A4")
                .set("Model!D2", "P!B1:B4")
                .set("P!B3", "25")
                .set("P!B4", "30");
        assertThat(solveInPlace(grown.save(file), 0.5).warnings())
                .singleElement()
                .asString()
                .contains("Make: row 3", "moved or grown");
    }
}

package leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import leeway.testing.Sheets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    private Path folder;

    private Path depots;

    @BeforeEach
    void fillAFolder() throws IOException {
        depots = folder.resolve("depots");
        Sheets.fleet().set("A2", "'=Cost").save(depots.resolve("a.xlsx"));
        Sheets.fleet().set("H4", "-1").save(depots.resolve("b.xlsx"));
        Sheets.model(Sheets.FLEET + "Yard|1|1|1|1|<=|80").save(depots.resolve("c.xlsx"));
        Sheets.fleet().save(depots.resolve("north/a.xlsx"));
        Files.writeString(depots.resolve("~$a.xlsx"), "lock");
    }

    private List<String> inputs(Session session) throws IOException {
        return session.json().stream()
                .map(line -> depots.relativize(Path.of(line.get("input").asText()))
                        .toString()
                        .replace('\\', '/'))
                .toList();
    }

    @Test
    void aBadWorkbookNeverStopsTheRestAndOutputsAreNotSolvedAgain() throws IOException {
        Session first = Session.of(depots);
        assertThat(first.exit()).isEqualTo(2);
        assertThat(first.out()).contains("1 solved, 1 with no plan, 1 failed.", "Failed: " + depots.resolve("b.xlsx"));
        assertThat(Sheets.open(depots.resolve("leeway-summary.xlsx")).shown("Leeway summary"))
                .contains("Max-min|optimal|3,985,920|42.8%|=Cost||a-solved.xlsx", "|failed||||Model!H4");
        assertThat(inputs(Session.of(depots, "--json"))).containsExactly("a.xlsx", "b.xlsx", "c.xlsx");
    }

    @Test
    void wildcardsAreExpandedAndFoldersKeepTheirStructure() throws IOException {
        Path out = folder.resolve("out");
        assertThat(inputs(Session.of(depots + "/A*.xls?", "--recursive", "--out-dir", out, "--json")))
                .containsExactly("a.xlsx", "north/a.xlsx");
        assertThat(out.resolve("north/a-solved.xlsx")).exists();
    }

    @Test
    void twoInputsNeverShareAnOutput() throws IOException {
        assertThat(Session.of(
                                depots.resolve("a.xlsx"),
                                depots.resolve("north/a.xlsx"),
                                "--out-dir",
                                folder.resolve("out"),
                                "--json")
                        .json())
                .extracting(line -> line.get("output").asText())
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void theJsonIsTheSameOnAnyNumberOfJobs() {
        UnaryOperator<String> json =
                jobs -> Session.of(depots, "-r", "--json", "--jobs", jobs).out().replaceAll("\"seconds\":[^,]*", "");
        assertThat(json.apply("4")).isEqualTo(json.apply("1")).hasLineCount(4);
    }

    @Test
    void resumeSkipsWhatIsUnchangedAndTheSummaryStillCoversIt() throws IOException {
        Path summary = folder.resolve("all.csv");
        Session.of(depots);
        Sheets.fleet().save(depots.resolve("c.xlsx"));
        assertThat(Session.of(depots, "--resume", "--summary", summary).out())
                .contains("a.xlsx: solved earlier", "2 solved, 0 with no plan, 1 failed (1 unchanged");
        assertThat(Files.readString(summary))
                .contains("\"'=Cost\"", "\"depots/a-solved.xlsx\"", "\"depots/c-solved.xlsx\"")
                .doesNotContain("\"=Cost");
        assertThat(Session.of(depots, "--resume", "--seed", "2").out()).doesNotContain("earlier");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onePrivateWorkbookMakesTheSummaryAndTheJournalPrivate() throws IOException {
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(depots.resolve("c.xlsx"), own);
        Session.of(depots);
        assertThat(Files.getPosixFilePermissions(depots.resolve("leeway-summary.xlsx")))
                .isEqualTo(own);
        assertThat(Files.getPosixFilePermissions(depots.resolve(".leeway-journal")))
                .isEqualTo(own);
    }
}

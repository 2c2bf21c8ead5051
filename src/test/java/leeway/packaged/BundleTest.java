package leeway.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.testing.Sheets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries the bundle as a user would. It runs with {@code -Dbundle}, and needs a desktop. */
@EnabledIfSystemProperty(named = "bundle", matches = ".*")
class BundleTest {
    private static final String FLEET_ANSWER = "Cost is 3,985,920.";

    private static UnpackedBundle bundle;
    private static List<Path> unpacked;
    private static long unpackedAt;

    @TempDir
    private Path folder;

    private Program leeway;

    @BeforeAll
    static void unpack(@TempDir Path programs) throws IOException {
        bundle = UnpackedBundle.in(programs);
        unpacked = bundle.contents();
        unpackedAt = System.currentTimeMillis();
    }

    /** An administrator can write into a read-only folder, so this looks. */
    @AfterAll
    static void nothingWasWrittenIntoTheBundle() throws IOException {
        bundle.setWritable(true);
        assertThat(bundle.contents())
                .isEqualTo(unpacked)
                .allMatch(file -> file.toFile().lastModified() <= unpackedAt);
    }

    @BeforeEach
    void copyTheTruckFleet() throws IOException {
        leeway = bundle.inTerminal(folder);
        fleetAs("fleet.xlsx");
    }

    private Path fleetAs(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, Files.readAllBytes(bundle.home().resolve("sample-workbooks/truck-fleet.xlsx")));
    }

    private void assertSolved(String name) {
        assertThat(Sheets.open(folder.resolve(name)).shown("Results")).contains(FLEET_ANSWER);
    }

    @Test
    void holdsOneHighsAndWhatAnAnalystNeeds() {
        List<String> names =
                unpacked.stream().map(file -> file.getFileName().toString()).toList();
        assertThat(names)
                .contains(
                        "Manual.html",
                        "first-model.html",
                        "results.png",
                        "leeway-template.xlsx",
                        "flour.xlsx",
                        "THIRD-PARTY.txt",
                        "LICENSE");
        assertThat(names).filteredOn(name -> name.contains("highs")).hasSize(1);
    }

    @Test
    void solvesTheTruckFleetWithNoNoise() throws IOException, InterruptedException {
        assertThat(leeway.outputOf("fleet.xlsx", "--json").lines())
                .singleElement()
                .asString()
                .contains("\"status\":\"optimal\"", "\"z\":3985919.67");
        assertSolved("fleet-solved.xlsx");
    }

    @Test
    void highsWorksWithNoTemporaryFolder() throws IOException, InterruptedException {
        Workbooks.ring().save(folder.resolve("ring.xlsx"));
        leeway.with("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=fleet.xlsx");
        assertThat(leeway.outputOf("ring.xlsx"))
                .contains("Total is " + Workbooks.RING + ". This is proven best.")
                .doesNotContain("HiGHS");
    }

    @Test
    void solvesTheFolderOfSamples() throws IOException, InterruptedException {
        leeway.outputOf(bundle.home().resolve("sample-workbooks").toString(), "--out-dir", "solved");
        assertSolved("solved/truck-fleet-solved.xlsx");
        assertThat(folder.resolve("solved/leeway-summary.xlsx")).exists();
    }

    @Test
    void helpAndErrorsNameTheLauncherAndGiveItsExitCodes() throws IOException, InterruptedException {
        assertThat(leeway.outputOf("--help"))
                .contains(bundle.command() + " new plan.xlsx")
                .doesNotContain("java -jar");
        assertThat(leeway.run("check", "пл*.xlsx").output())
                .contains("пл*.xlsx")
                .doesNotContain("Exception");
        Program.Ended refused = leeway.run("fleet.xlsx", "--no-such-flag");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.output()).contains(bundle.command() + " solve --help");
        Sheets.fleet()
                .set("Model!B2", "")
                .set("Model!F5", "<=")
                .set("Model!G5", "-20")
                .save(folder.resolve("none.xlsx"));
        assertThat(leeway.run("none.xlsx").exitCode()).isEqualTo(3);
    }

    @Test
    void theAdviceAboutMemoryCanBeFollowed() throws IOException, InterruptedException {
        Workbooks.ring().save(folder.resolve("ring.xlsx"));
        Program.Ended starved = leeway.with("JAVA_TOOL_OPTIONS", "-Xmx3m").run("ring.xlsx");
        Matcher advice = Pattern.compile("(JAVA_TOOL_OPTIONS)=(-Xmx\\d+g)").matcher(starved.output());
        assertThat(advice.find()).as(starved.output()).isTrue();
        assertThat(leeway.with(advice.group(1), advice.group(2)).outputOf("ring.xlsx"))
                .contains("proven best");
    }

    /** The last would lose its accent, and so name another file. */
    @ParameterizedTest
    @ValueSource(strings = {"план", "计划", "мой план", "plān"})
    void takesNamesInOtherAlphabets(String name) throws IOException, InterruptedException {
        fleetAs(name + ".xlsx");
        assertThat(leeway.with("LC_ALL", "C").outputOf(name + ".xlsx")).contains(name + "-solved.xlsx");
        assertSolved(name + "-solved.xlsx");
    }

    @Test
    void takesAPathOfOver260Characters() throws IOException, InterruptedException {
        String deep = "a folder with a name that goes on and on and on/".repeat(6);
        leeway.outputOf(fleetAs(deep + "fleet.xlsx").toString());
        assertSolved(deep + "fleet-solved.xlsx");
    }

    @Test
    void aRunThatIsKilledLeavesNoChild() throws IOException, InterruptedException {
        leeway.killInMidSolve();
        assertThat(folder.resolve("hard-solved.xlsx")).doesNotExist();
    }

    @Test
    void theWindowSolvesAgainAtEverySave() throws IOException, InterruptedException {
        watch(leeway.start("--window", "fleet.xlsx"), "fleet");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aWorkbookThatIsDroppedOnTheLauncherOpensInTheWindow() throws IOException, InterruptedException {
        watch(
                new Program(folder, bundle.home().resolve("Leeway.exe"))
                        .start(fleetAs("план.xlsx").toString()),
                "план");
    }

    /** Without a window, it would print its usage and end. */
    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aDoubleClickOpensTheWindow() throws IOException, InterruptedException {
        Process window = new Program(folder, bundle.home().resolve("Leeway.exe")).start();
        try {
            assertThat(window.waitFor(10, TimeUnit.SECONDS)).isFalse();
            assertThat(window.getInputStream().available()).isZero();
        } finally {
            close(window);
        }
    }

    private static void close(Process window) throws InterruptedException {
        List<ProcessHandle> started = window.descendants().toList();
        window.destroyForcibly().waitFor();
        Program.await("the window has closed", () -> started.stream().noneMatch(ProcessHandle::isAlive));
    }

    private void watch(Process window, String name) throws IOException, InterruptedException {
        try {
            Path solved = folder.resolve(name + "-solved.xlsx");
            Program.await("the window has solved it", () -> Files.exists(solved));
            assertSolved(name + "-solved.xlsx");
            Files.delete(solved);
            Sheets.fleet().set("Model!A2", "Outlay").save(folder.resolve(name + ".xlsx"));
            Program.await("the window has solved it again", () -> Files.exists(solved));
            assertThat(Sheets.open(solved).shown("Results")).contains("Outlay is 3,985,920.");
        } finally {
            close(window);
        }
    }

    /** A program's header tells Windows whether to give it a console: 2 is for none, and 3 for one. */
    @ParameterizedTest
    @CsvSource({"Leeway.exe,2", "leeway-cli.exe,3"})
    @EnabledOnOs(OS.WINDOWS)
    void onlyTheTerminalsLauncherHasAConsole(String launcher, short subsystem) throws IOException {
        ByteBuffer program = ByteBuffer.wrap(Files.readAllBytes(bundle.home().resolve(launcher)))
                .order(ByteOrder.LITTLE_ENDIAN);
        int header = program.getInt(0x3C);
        assertThat(program.getShort(header + 0x5C)).isEqualTo(subsystem);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void anOutputThatExcelHoldsOpenIsLeftAlone() throws IOException, InterruptedException {
        leeway.outputOf("fleet.xlsx");
        Path solved = folder.resolve("fleet-solved.xlsx");
        byte[] before = Files.readAllBytes(solved);
        try (RandomAccessFile held = new RandomAccessFile(solved.toFile(), "rw")) {
            Program.Ended named = leeway.run("fleet.xlsx", "-o", "fleet-solved.xlsx");
            assertThat(named.exitCode()).isEqualTo(1);
            assertThat(named.output()).contains("open in Excel");
            assertThat(leeway.outputOf("fleet.xlsx")).contains("fleet-solved-2.xlsx");
            assertThat(held.length()).isEqualTo(before.length);
        }
        assertThat(solved).hasBinaryContent(before);
        assertSolved("fleet-solved-2.xlsx");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aReadOnlyOutputIsLeftAlone() throws IOException, InterruptedException {
        Path kept = Files.writeString(folder.resolve("kept.xlsx"), "kept");
        Files.setAttribute(kept, "dos:readonly", true);
        Program.Ended refused = leeway.run("fleet.xlsx", "-o", "kept.xlsx");
        Files.setAttribute(kept, "dos:readonly", false);
        assertThat(refused.exitCode()).as(refused.output()).isEqualTo(1);
        assertThat(refused.output()).contains("read-only");
        assertThat(kept).hasContent("kept");
    }
}

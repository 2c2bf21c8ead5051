package leeway.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import leeway.runtime.Installation;
import leeway.testing.Sheets;
import leeway.words.Release;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the build has packaged, as a user would. */
class PackagedJarIT {
    private static final Path JAR = Path.of("target", "leeway.jar");

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheJarAndASample() throws IOException {
        Files.copy(JAR, folder.resolve("leeway.jar"));
        Files.copy(Path.of("sample-workbooks", "truck-fleet.xlsx"), folder.resolve("truck-fleet.xlsx"));
    }

    /** Standard output and standard error together. */
    private List<String> java(String... arguments) throws IOException, InterruptedException {
        return Program.java(folder).outputOf(arguments).lines().toList();
    }

    @Test
    void theJarAloneSolvesInTurkishWithNoDisplayAndNoNoise() throws IOException, InterruptedException {
        List<String> lines = java(
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Djava.awt.headless=true",
                "-jar",
                "leeway.jar",
                "truck-fleet.xlsx",
                "--aggregation",
                "MIN",
                "--json");
        assertThat(lines).singleElement().asString().contains("\"status\":\"optimal\"", "\"z\":3985919.67");
        assertThat(Sheets.open(folder.resolve("truck-fleet-solved.xlsx")).shown("Results"))
                .contains("Cost is 3,985,920.");
    }

    @Test
    void theManualsJavaExamplePrintsWhatTheManualSays() throws IOException, InterruptedException {
        String[] blocks = Files.readString(Path.of("docs", "java.md")).split("```(java|text)?\\R", -1);
        Files.writeString(folder.resolve("Example.java"), blocks[1]);
        assertThat(java("-cp", "leeway.jar", "Example.java"))
                .isEqualTo(blocks[3].lines().toList());
    }

    @Test
    void bothJarsCarryTheirNoticesAndTheLibraryBundlesNoJavaLibrary() throws IOException {
        try (ZipFile application = new ZipFile(JAR.toFile());
                ZipFile library = new ZipFile("target/leeway-" + Release.VERSION + ".jar")) {
            assertThat(application.stream().map(ZipEntry::getName))
                    .contains("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/THIRD-PARTY.txt");
            assertThat(library.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.startsWith("leeway/") || name.startsWith("META-INF/"));
            for (ZipFile jar : List.of(application, library)) {
                assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")))
                        .asString(StandardCharsets.UTF_8)
                        .contains("HiGHS", "filereaderlp");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"план", "计划"})
    @EnabledOnOs(OS.WINDOWS)
    void namesInOtherAlphabetsArriveWhole(String name) throws IOException, InterruptedException {
        Files.move(folder.resolve("truck-fleet.xlsx"), folder.resolve(name + ".xlsx"));
        assertThat(java("-jar", "leeway.jar", name + ".xlsx")).endsWith("Saved " + name + "-solved.xlsx");
        assertThat(folder.resolve(name + "-solved.xlsx")).exists();
    }

    @Test
    void aRunThatIsKilledLeavesNoChildAndTheNextClearsItsLibrary() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Program leeway = Program.java(folder, "-Djava.io.tmpdir=temporary", "-jar", "leeway.jar");
        leeway.killInMidSolve();
        // Only Windows keeps the library's file while it is in use.
        assertThat(holdsHighs(temporary)).isEqualTo(Installation.isOnWindows());
        leeway.outputOf("truck-fleet.xlsx");
        assertThat(holdsHighs(temporary)).isFalse();
    }

    private static boolean holdsHighs(Path temporary) throws IOException {
        try (Stream<Path> files = Files.walk(temporary)) {
            return files.anyMatch(file -> file.getFileName().toString().contains("highs"));
        }
    }
}

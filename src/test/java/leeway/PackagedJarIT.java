package leeway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import leeway.testing.Sheets;
import leeway.words.Release;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        List<String> command = Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        Arrays.stream(arguments))
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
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
    void theApplicationKeepsItsLibrariesNoticesAndTheLibraryBundlesNothing() throws IOException {
        try (ZipFile application = new ZipFile(JAR.toFile());
                ZipFile library = new ZipFile("target/leeway-" + Release.VERSION + ".jar")) {
            assertThat(application.stream().map(ZipEntry::getName))
                    .contains("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/THIRD-PARTY.txt");
            assertThat(library.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.startsWith("leeway/") || name.startsWith("META-INF/"));
        }
    }
}

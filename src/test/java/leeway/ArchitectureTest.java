package leeway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest
    @CsvSource({
        "numeric,numeric",
        "model,numeric",
        "result,model",
        "words,model result",
        "runtime,result",
        "edit,model",
        "graph,model",
        "crisp,model numeric runtime",
        "anneal,crisp graph model numeric result runtime",
        "piecewise,crisp graph model numeric",
        "exact,piecewise crisp model numeric runtime",
        "export,crisp words",
        "study,anneal exact piecewise export edit graph crisp model numeric result runtime words",
        "sheet,result words",
        "xlsx,sheet result words",
        "formula,sheet graph model words",
        "workbook,sheet xlsx formula edit graph model result words",
        "job,export workbook sheet xlsx.file study model result runtime words",
        "batch,leeway job workbook.report sheet xlsx.file model result runtime words",
        "desktop,leeway job batch workbook.template model result runtime words xlsx.file",
        "cli,leeway job desktop batch workbook xlsx.file model result runtime words"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] packages = Arrays.stream((name + " " + allowed).split(" "))
                .map(used -> used.equals("leeway") ? used : "leeway." + used + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("leeway." + name + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("leeway..").and(resideOutsideOfPackages(packages)))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.poi.hssf..,xlsx",
        "org.apache.poi.ss.usermodel..,xlsx",
        "org.apache.poi.ss.util..,xlsx",
        "javax.xml..,xlsx",
        "picocli..,cli",
        "javax.swing..,desktop"
    })
    void aLibraryAppearsInOnePackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("leeway." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void nativeCodeIsOnlyForHighsAndTheCommandOnWindows() {
        noClasses()
                .that()
                .resideOutsideOfPackage("leeway.exact..")
                .and()
                .doNotHaveSimpleName("WindowsCommand")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(CLASSES);
    }

    @Test
    void theAnnealerCallsNoSolver() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.commons.math3.optim..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("leeway.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void noPackageAndNoFolderIsTooLarge() throws IOException {
        Path root = Path.of("src", "main", "java", "leeway");
        Map<Path, Long> linesByPackage = new HashMap<>();
        Map<Path, Integer> filesByFolder = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                linesByPackage.merge(
                        root.relativize(file).getName(0),
                        (long) Files.readAllLines(file).size(),
                        Long::sum);
                filesByFolder.merge(file.getParent(), 1, Integer::sum);
            }
        }
        long lines = linesByPackage.values().stream().mapToLong(Long::longValue).sum();

        assertThat(linesByPackage)
                .allSatisfy((name, own) -> assertThat(own).as(name.toString()).isLessThanOrEqualTo(lines * 30 / 100));
        assertThat(filesByFolder).allSatisfy((folder, count) -> {
            assertThat(count).as(folder.toString()).isLessThanOrEqualTo(30);
            assertThat(folder.resolve("package-info.java")).exists();
        });
    }
}

package leeway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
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
        "words,model numeric result",
        "runtime,result",
        "edit,model result",
        "graph,model runtime",
        "crisp,model numeric runtime",
        "anneal,crisp graph model numeric result runtime",
        "piecewise,crisp graph model numeric runtime",
        "exact,piecewise crisp model numeric runtime",
        "export,crisp words",
        "reduce,piecewise export graph crisp model numeric runtime words",
        "solve,reduce anneal exact piecewise graph crisp model numeric result runtime words",
        "ties,solve reduce anneal.core piecewise graph crisp model result runtime",
        "advice,ties solve reduce anneal.core exact piecewise edit graph crisp model numeric result runtime words",
        "question,advice ties solve reduce graph model numeric result runtime",
        "chance,advice solve reduce graph model numeric result runtime words",
        "study,chance question advice ties solve reduce anneal.core exact export edit crisp model result runtime words",
        "sheet,result words",
        "xlsx,sheet result words",
        "formula,sheet graph model runtime words",
        "workbook,sheet xlsx formula edit graph numeric model result words",
        "job,export workbook sheet xlsx.file study model result runtime words",
        "batch,job workbook.report sheet xlsx.file model result runtime words",
        "desktop,job batch workbook.template model result runtime words xlsx.file",
        "cli,job desktop batch workbook xlsx.file model result runtime words"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] packages = Arrays.stream((name + " " + allowed).split(" "))
                .map(used -> "leeway." + used + "..")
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
    void eachClassHasANameOfItsOwn() {
        assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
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

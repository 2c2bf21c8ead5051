package leeway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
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
        "edit,model",
        "crisp,model numeric",
        "graph,model",
        "anneal,crisp graph model numeric",
        "exact,crisp model numeric",
        "study,anneal edit exact graph crisp model numeric result words",
        "workbook,study edit graph words model result",
        "batch,leeway workbook words model result",
        "desktop,leeway batch workbook study edit crisp words model result",
        "cli,leeway desktop batch workbook study words model result"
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
    @CsvSource({"org.apache.poi..,workbook", "com.sun.jna..,exact", "picocli..,cli", "javax.swing..,desktop"})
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
}

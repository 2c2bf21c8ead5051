package leeway.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.job.ImportJob;
import leeway.job.JobOptions;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.result.Plan;
import leeway.testing.Models;
import leeway.testing.Packages;
import leeway.testing.Sheets;
import leeway.words.ModelWords;
import leeway.workbook.template.Template;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the committed workbooks in step with their source. To write them afresh: mvn test -Dtest=SamplesTest -Drewrite */
class SamplesTest {
    private static final Path TEMPLATE = Path.of("templates", "leeway-template.xlsx");

    @TempDir
    private Path folder;

    static List<Sample> samples() {
        return Samples.ALL;
    }

    private static Path fileOf(Sample sample) {
        return Path.of("sample-workbooks", sample.file() + ".xlsx");
    }

    @BeforeAll
    static void rewriteIfAsked() throws IOException {
        if (System.getProperty("rewrite") != null) {
            Files.write(TEMPLATE, Template.blank());
            Files.write(SolverSample.FILE, SolverSample.workbook());
            for (Sample sample : Samples.ALL) {
                Files.write(fileOf(sample), sample.workbook());
            }
        }
    }

    @Test
    void theCommittedTemplateIsWhatNewWrites() throws IOException {
        assertThat(Packages.read(TEMPLATE))
                .isEqualTo(Packages.read(Files.write(folder.resolve("new.xlsx"), Template.blank())));
    }

    @Test
    void theSolverSampleIsInStep() throws IOException {
        assertThat(Packages.read(SolverSample.FILE))
                .isEqualTo(Packages.read(Files.write(folder.resolve("new.xlsx"), SolverSample.workbook())));
    }

    /** The figures of docs/excel-solver.md, by SciPy's HiGHS. */
    @Test
    void theManualsWalkFromImportToADecisionComesTrue() {
        Path copy = ImportJob.run(
                        SolverSample.FILE,
                        JobOptions.DEFAULTS.withOutput(folder.resolve("copy.xlsx"), JobOptions.Naming.REPLACING),
                        true)
                .output();
        assertThat(Sheets.open(Leeway.solve(copy, Options.DEFAULTS).output())
                        .cell("Flour!B19")
                        .getNumericCellValue())
                .isCloseTo(24_510, within(1e-6));
        Sheets.open(copy)
                .set("D5", "22000")
                .set("E5", "2500")
                .set("E6", "5%")
                .set("E7", "10%")
                .save(copy);
        Outcome soft = Leeway.solve(
                copy,
                Options.DEFAULTS
                        .withSettings(usual -> usual.withThresholds(List.of(0.8)))
                        .withPlanWritten(0.8));
        assertThat(soft.results().get(0).runs().get(0).satisfaction()).isCloseTo(0.4844408, within(1e-6));
        assertThat(Sheets.open(soft.output()).cell("Flour!B19").getNumericCellValue())
                .isCloseTo(24_036.3, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleIsInStepSolvesCleanlyAndReadsAsCheckSaysIt(Sample sample) throws IOException {
        assertThat(Packages.read(fileOf(sample)))
                .isEqualTo(Packages.read(Files.write(folder.resolve("new.xlsx"), sample.workbook())));
        Outcome outcome = Leeway.solve(fileOf(sample), Options.DEFAULTS.withOutput(folder.resolve("out.xlsx")));
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.everyRunHasPlan()).isTrue();
        Sheets sheets = Sheets.open(fileOf(sample));
        if (outcome.results().get(0).outline().rowBlocks().isEmpty()) {
            assertThat(sheets.shown("Model"))
                    .contains(sheets.readModel().rows().stream()
                            .filter(row -> row.relation() != Relation.EQUAL)
                            .map(row -> "|" + limitInWords(row) + "|")
                            .toList());
        }
    }

    /** What check says of a row, without the options that "Reads as" leaves to their own columns. The two word an = row differently. */
    private static String limitInWords(Row row) {
        return ModelWords.asks(row)
                .replaceFirst("; (no leeway|some coefficients|met to|\\S+ shape|weight|priority).*", "");
    }

    /** With 40 chairs and t tables, (50t - 800) / 400 = (100 - 4t) / 20 gives t = 280 / 13. */
    @Test
    void theHelpSheetsExampleTypedIntoTheTemplateGivesWhatItSays() {
        Sheets template = Sheets.open(TEMPLATE);
        List<String> typed = List.of(
                "B3 Chairs",
                "C3 Tables",
                "A4 Profit",
                "B4 30",
                "C4 50",
                "G4 max",
                "H4 2400",
                "I4 400",
                "A5 Hours",
                "B5 2",
                "C5 4",
                "G5 <=",
                "H5 160",
                "I5 20",
                "A6 Sold",
                "B6 1",
                "G6 <=",
                "H6 40");
        typed.forEach(entry -> template.set(entry.split(" ")[0], entry.split(" ")[1]));
        Plan plan = Models.maxMin(template.readModel(), Settings.DEFAULTS).plan();
        assertThat(plan.values().get(1)).isCloseTo(280 / 13.0, within(1e-9));
        assertThat(template.shown("Help"))
                .contains(String.format(
                        Locale.US,
                        "%.0f chairs and %.1f tables, for a profit of %,.0f",
                        plan.values().get(0),
                        plan.values().get(1),
                        plan.z().value()));
    }
}

package leeway.workbook.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.job.JobOptions;
import leeway.job.WorkbookJob;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.result.Results;
import leeway.result.Status;
import leeway.study.Forecast;
import leeway.testing.Sheets;
import leeway.xlsx.file.WorkbookFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverImportTest {
    @TempDir
    private Path folder;

    /** The best plan is 40 chairs and 20 tables, for 2,200. */
    private static Sheets workshop() {
        return Sheets.model("""
                |Chairs|Tables|Total|Limit
                Make|0|0
                Profit|30|50|=SUMPRODUCT(B2:C2,B3:C3)
                Hours|2|4|=SUMPRODUCT(B2:C2,B4:C4)|161
                """)
                .name("solver_adj", 0, "Model!$B$2:$C$2")
                .name("solver_opt", 0, "Model!$D$3")
                .name("solver_typ", 0, "1")
                .name("solver_neg", 0, "1")
                .name("solver_num", 0, "3")
                .name("solver_lhs1", 0, "Model!$D$4")
                .name("solver_rel1", 0, "1")
                .name("solver_rhs1", 0, "Model!$E$4")
                .name("solver_lhs2", 0, "Model!$B$2")
                .name("solver_rel2", 0, "1")
                .name("solver_rhs2", 0, "40")
                .name("solver_lhs3", 0, "Model!$B$2:$C$2")
                .name("solver_rel3", 0, "4")
                .name("solver_rhs3", 0, "\"integer\"")
                .name("solver_lhs4", 0, "#REF!")
                .name("solver_rel4", 0, "2");
    }

    private SolverImport.Imported imported(Sheets workbook) {
        return SolverImport.from(
                WorkbookFile.read(workbook.save(folder.resolve("old.xlsx")), null), null, false, Forecast::refusal);
    }

    private Outcome solved(Sheets workbook) throws IOException {
        return Leeway.solve(
                Files.write(folder.resolve("new.xlsx"), imported(workbook).content()),
                Options.DEFAULTS.withPlanWritten(0.5));
    }

    @Test
    void theModelIsNamedFromItsLabelsAndSolvesIntoTheUsersOwnCells() throws IOException {
        Outcome outcome = solved(workshop());
        Model model = outcome.results().get(0).model();
        assertThat(outcome.warnings()).isEmpty();
        assertThat(model.variables()).extracting(Variable::name).containsExactly("Make: Chairs", "Make: Tables");
        assertThat(model.rows()).extracting(Row::name).containsExactly("Profit", "Hours");
        assertThat(Sheets.open(outcome.output()).shown("Model"))
                .contains("Make|40|20", "Profit|30|50|2200", "Hours|2|4|160|161");
    }

    @Test
    void aLiveConstraintThatIsBrokenIsNamedAndStopsTheSolve() {
        Sheets workbook = workshop().with(book -> book.getName("solver_num").setRefersToFormula("4"));
        assertThat(imported(workbook).warnings())
                .anyMatch(warning -> warning.contains("constraint 4") && warning.contains("could not be carried over"));
        assertThatThrownBy(() -> solved(workbook)).hasMessageContaining("not carried over");
    }

    private Results solved(Sheets workbook, boolean blocks) throws IOException {
        byte[] copy = SolverImport.from(
                        WorkbookFile.read(workbook.save(folder.resolve("old.xlsx")), null),
                        null,
                        blocks,
                        Forecast::refusal)
                .content();
        return Leeway.solve(Files.write(folder.resolve("new.xlsx"), copy), Options.DEFAULTS)
                .results()
                .get(0);
    }

    private static Sheets with(Sheets workbook, String... namesAndFormulas) {
        IntStream.range(0, namesAndFormulas.length / 2)
                .forEach(k -> workbook.workbook()
                        .getName("solver_" + namesAndFormulas[2 * k])
                        .setRefersToFormula(namesAndFormulas[2 * k + 1]));
        return workbook;
    }

    /** The least profit has no tables, and as few chairs as the lower limit and the rule on signs allow. */
    @ParameterizedTest
    @CsvSource({"1,-6,-180", "1,-3*2,0", "1,Model!$F$1,-120"})
    void onlyAPlainLowerLimitLiftsNonNegativity(String neg, String limit, double z) throws IOException {
        for (boolean blocks : List.of(false, true)) {
            assertThat(solved(
                                    with(
                                            workshop().set("F1", "-4"),
                                            "typ",
                                            "2",
                                            "neg",
                                            neg,
                                            "rel2",
                                            "3",
                                            "rhs2",
                                            limit),
                                    blocks)
                            .runs()
                            .get(1)
                            .z())
                    .isCloseTo(z, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aZeroForNegativesAllowsThemAndIgnoredIntegersAreRelaxed(boolean blocks) throws IOException {
        assertThat(solved(with(workshop(), "neg", "0"), blocks)
                        .model()
                        .variables()
                        .get(1)
                        .minimum())
                .isNegative();
        Sheets relaxed = workshop().name("solver_rlx", 0, "1");
        assertThat(imported(relaxed).warnings()).anyMatch(warning -> warning.contains("Ignore Integer Constraints"));
        assertThat(solved(relaxed, blocks).runs().get(1).z()).isCloseTo(40 * 30 + 20.25 * 50, within(1e-9));
    }

    @Test
    void blocksFollowTheirCellsWhenRowsAreInsertedAndTheSheetIsRenamed() throws IOException {
        assertThat(solved(workshop(), true).runs().get(1).z()).isEqualTo(2200);
        Sheets moved = Sheets.open(folder.resolve("new.xlsx")).with(book -> {
            book.getSheet("Model").shiftRows(0, 4, 3);
            book.setSheetName(0, "Workshop");
        });
        assertThat(moved.read().reading().base().outline().cells()).containsExactly("Workshop!B5", "Workshop!C5");
        assertThat(moved.readModel().variables())
                .extracting(Variable::name)
                .containsExactly("Make: Chairs", "Make: Tables");
    }

    @Test
    void anObjectiveThatCannotChangeOrHasNoSenseIsNamed() {
        assertThatThrownBy(() -> imported(workshop().set("D3", "7")))
                .hasMessageContaining("Model!D3")
                .hasMessageContaining("depends on none");
        assertThat(imported(with(workshop(), "typ", "0")).warnings())
                .anyMatch(warning -> warning.contains("without Max or Min"));
    }

    @Test
    void aColumnOfYesAndNoIsPassedOverForTheNames() throws IOException {
        Sheets team = with(
                workshop().sheet("Team", "Who|Fit?|Pick\nDee|yes|0\nEd|no|0").set("D3", "=Team!C2+Team!C3"),
                "adj",
                "Team!$C$2:$C$3",
                "num",
                "0");
        assertThat(solved(team, false).model().variables())
                .extracting(Variable::name)
                .containsExactly("Dee", "Ed");
    }

    @Test
    void aDefinedNameComesBeforeALabel() throws IOException {
        assertThat(solved(workshop().name("Shop_time", -1, "Model!$D$4"), false)
                        .model()
                        .rows())
                .extracting(Row::name)
                .containsExactly("Profit", "Shop time");
    }

    @Test
    void solversDustBreaksNoLimit() throws IOException {
        assertThat(solved(workshop().set("B2", "40.0000001").set("C2", "-1E-13").set("E4", "80"), false)
                        .ownPlan()
                        .broken())
                .isEmpty();
        assertThat(solved(workshop().set("C2", "41").set("E4", "160"), false)
                        .ownPlan()
                        .broken())
                .contains("Hours");
    }

    @Test
    void aTargetValueBecomesAnEquality() throws IOException {
        Outcome outcome = Leeway.solve(
                Files.write(
                        folder.resolve("new.xlsx"),
                        imported(workshop()
                                        .name("solver_val", 0, "130")
                                        .with(book -> book.getName("solver_typ").setRefersToFormula("3")))
                                .content()),
                Options.DEFAULTS);
        assertThat(outcome.results().get(0).runs().get(0).plan().values()).containsExactly(1.0, 2.0);
    }

    @Test
    void allDifferentVariablesTakeTheBestOrder() throws IOException {
        Sheets workbook = Sheets.model("1|2|3|4\n5|1|9|3\n=SUMPRODUCT(A1:D1,A2:D2)")
                .name("solver_adj", 0, "Model!$A$1:$D$1")
                .name("solver_opt", 0, "Model!$A$3")
                .name("solver_typ", 0, "1")
                .name("solver_num", 0, "1")
                .name("solver_lhs1", 0, "Model!$A$1:$D$1")
                .name("solver_rel1", 0, "6");
        assertThat(solved(workbook).results().get(0).runs().get(1).plan().values())
                .containsExactly(3.0, 1.0, 4.0, 2.0);
    }

    @Test
    void variablesAreFreeOnlyIfSolverSaidSo() throws IOException {
        Sheets silent = workshop().with(book -> book.removeName(book.getName("solver_neg")));
        assertThat(imported(silent).warnings()).singleElement().asString().contains("negative");
        assertThat(solved(silent).results().get(0).model().variables())
                .extracting(Variable::minimum)
                .containsOnly(0.0);
        assertThat(solved(silent.name("solver_neg", 0, "2"))
                        .results()
                        .get(0)
                        .model()
                        .variables())
                .extracting(Variable::minimum)
                .containsOnly(Double.NEGATIVE_INFINITY);
    }

    @Test
    void severalSavedModelsAreListed() {
        assertThatThrownBy(() -> imported(workshop().sheet("Other", "1").name("solver_adj", 1, "Other!$A$1")))
                .hasMessageContaining("--sheet to choose \"Model\" or \"Other\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void furtherBlocksOfVariablesAreCarriedOver(boolean blocks) throws IOException {
        Sheets workbook = with(workshop(), "adj", "Model!$B$2").name("solver_adj1", 0, "Model!$C$2");

        assertThat(solved(workbook, blocks).runs().get(1).z()).isEqualTo(2200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyLibreOfficesTickMakesAllVariablesWhole(boolean blocks) throws IOException {
        Sheets workbook = with(workshop(), "num", "2").name("solver_int", 0, "1");

        assertThat(imported(workbook).warnings()).singleElement().asString().contains("does not know", "solver_int");
        assertThat(solved(workbook, blocks).runs().get(1).z()).isCloseTo(2212.5, within(1e-9));
        assertThat(solved(workbook.name("solver_lo_eng", 0, "\"CoinMP\""), blocks)
                        .runs()
                        .get(1)
                        .z())
                .isEqualTo(2200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oddCellsImportInBothLayouts(boolean blocks) throws IOException {
        Sheets workbook = with(workshop(), "num", "4", "lhs4", "Model!$B$3", "rel4", "1")
                .name("solver_rhs4", 0, "2*Model!$C$3")
                .set("B2", "=B3/10")
                .format("E4", "[h]:mm");

        assertThat(solved(workbook, blocks).runs().get(1).z()).isEqualTo(2200);
        assertThat(solved(with(workbook, "rel4", "3"), blocks).runs().get(1).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"false,''", "true,''", "false,=\"\"", "true,=\"\""})
    void aLimitThatPointsAtAnEmptyCellIsZeroAndIsNamed(boolean blocks, String limit) throws IOException {
        Sheets workbook = with(workshop(), "num", "4", "lhs4", "Model!$B$2", "rel4", "1")
                .name("solver_rhs4", 0, "Model!$G$9")
                .set("G9", limit);
        // With no chairs, the hours allow 40 tables.
        assertThat(solved(workbook, blocks).runs().get(1).z()).isEqualTo(2000);
        assertThat(WorkbookJob.read(folder.resolve("new.xlsx"), JobOptions.DEFAULTS)
                        .warnings())
                .anyMatch(warning -> warning.contains("Model!G9"));
    }
}

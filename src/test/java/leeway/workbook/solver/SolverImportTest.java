package leeway.workbook.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import leeway.Leeway;
import leeway.Options;
import leeway.Outcome;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.testing.Sheets;
import leeway.workbook.file.WorkbookFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        return SolverImport.from(WorkbookFile.read(workbook.save(folder.resolve("old.xlsx")), null), null);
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
}

package leeway.workbook.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.study.Forecast;
import leeway.testing.Sheets;
import leeway.xlsx.file.WorkbookFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargeImportTest {
    @TempDir
    private Path folder;

    /** Each variable has a limit of its own, so columns would make a square. */
    @ParameterizedTest
    @CsvSource({"100,false", "600,true"})
    void aModelThatColumnsCannotSensiblyHoldGoesIntoBlocks(int size, boolean inBlocks) {
        Sheets grid = Sheets.model(IntStream.rangeClosed(1, size)
                        .mapToObj(row -> "0|=2*A" + row + "|5\n")
                        .collect(Collectors.joining()))
                .set("E1", "=SUM(A:A)")
                .name("solver_adj", 0, "Model!$A$1:$A$" + size)
                .name("solver_opt", 0, "Model!$E$1")
                .name("solver_typ", 0, "1")
                .name("solver_num", 0, "1")
                .name("solver_lhs1", 0, "Model!$B$1:$B$" + size)
                .name("solver_rel1", 0, "1")
                .name("solver_rhs1", 0, "Model!$C$1:$C$" + size);
        WorkbookFile file = WorkbookFile.read(grid.save(folder.resolve("grid.xlsx")), null);

        assertThat(SolverImport.from(file, null, false, Forecast::refusal).inBlocks())
                .isEqualTo(inBlocks);
    }
}

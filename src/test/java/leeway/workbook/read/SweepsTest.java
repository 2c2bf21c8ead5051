package leeway.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import leeway.Leeway;
import leeway.Options;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepsTest {
    private static Sheets swept(String line) {
        return Sheets.fleet()
                .sheet("Scenarios", "Scenario|Customers / Bound|Quantity / Deviation|Quantity / Bound\n" + line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "A|1350..1460 by 50#A (1350), A (1400), A (1450)",
                "A|0.1..0.3 by 0.1#A (0.1), A (0.2), A (0.3)",
                "A|2 to 1 BY 1#A (2), A (1)",
                "A|5%..10% by 5%#A (5%), A (10%)",
                "A|1..2 by 1|8..12 by 4#A (1; 8), A (1; 12), A (2; 8), A (2; 12)"
            })
    void aSweepMakesAScenarioOfEachValue(String line, String names) {
        assertThat(swept(line).read().reading().cases().stream().skip(1).map(Reading.Case::scenario))
                .containsExactly(names.split(", "));
    }

    @ParameterizedTest
    @CsvSource({
        "A|1..1E12 by 1,the limit is",
        "A|1..40 by 1|1..40 by 1,the limit is",
        "A|1..5 by 0,step above 0",
        "A|1..2 by 1|1..2 by 1|1..2 by 1,two cells at most",
        "A|1..5 by 10%,percent sign"
    })
    void aBadSweepIsRefusedAtItsCell(String line, String mend) {
        assertThat(swept(line).errors())
                .singleElement()
                .asString()
                .startsWith("Scenarios!")
                .contains(mend);
    }

    @Test
    void oneSweepGetsALineAndTwoAGrid(@TempDir Path folder) {
        Path solved = Leeway.solve(
                        swept("One|1350..1400 by 50\nTwo|1350..1400 by 50|8..12 by 4")
                                .save(folder.resolve("plan.xlsx")),
                        Options.DEFAULTS)
                .output();
        assertThat(Sheets.open(solved).shown("Sweeps"))
                .contains("1400|42.8%|3,985,920|optimal", "|8|12\n1350|57.1%|58.2%");
    }
}

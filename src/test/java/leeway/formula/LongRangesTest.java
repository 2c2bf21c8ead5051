package leeway.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.testing.Sheets;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums that go on from one another, and tables that are grouped once, against POI's plain evaluation. */
class LongRangesTest {
    private static final int ROWS = 150;
    private static final List<String> KEYS = List.of("North", "NORTH", "south", "7", "8", "", "Östra");

    private static Sheets table(String formula) {
        Random random = new Random(1);
        StringBuilder lines = new StringBuilder();
        for (int row = 1; row <= ROWS; row++) {
            String amount = row % 17 == 0 ? "none" : String.valueOf(random.nextInt(200) / 4.0 - 10);
            lines.append(String.join(
                            "|",
                            amount,
                            KEYS.get(random.nextInt(KEYS.size())),
                            String.valueOf(random.nextInt(40)),
                            KEYS.get(row % 5),
                            "=" + formula.replace("#", String.valueOf(row))))
                    .append('\n');
        }
        return Sheets.model(lines.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUM($A$1:A#)
            SUM(A#:$A$150)
            SUM($A$1:C#)
            AVERAGE($A$1:A#)+AVERAGE(C#:$C$150)
            SUMIF($A$1:A#,">0")+SUMIF($A$1:A#,">10")
            SUMIF($B$1:B#,D#,$A$1:A#)
            SUM($A$1:A#)-SUM($C$1:C#)+SUM(C#:$C$150)
            SUMPRODUCT($C$1:C#,$C$1:C#)
            SUMIF($B$1:$B$150,D#,$A$1:$A$150)
            COUNTIF($B$1:$B$150,D#)
            SUMIF($C$1:$C$150,"<="&C#,$A$1:$A$150)
            SUMIF($C$1:$C$150,">"&C#,$A$1:$A$150)+SUMIF($C$1:$C$150,">="&C#)
            COUNTIF($C$1:$C$150,"<"&C#)
            SUMIFS($C$1:$C$150,$B$1:$B$150,D#,$C$1:$C$150,">"&C#)
            MAXIFS($C$1:$C$150,$B$1:$B$150,D#)
            """)
    void theOrderOfAskingChangesNoValue(String formula) {
        Sheets workbook = table(formula);
        FormulaEvaluator plain = workbook.workbook().getCreationHelper().createFormulaEvaluator();
        List<Integer> rising = IntStream.rangeClosed(1, ROWS).boxed().toList();
        List<Integer> falling = new ArrayList<>(rising);
        Collections.reverse(falling);
        List<Integer> shuffled = new ArrayList<>(rising);
        Collections.shuffle(shuffled, new Random(2));

        for (List<Integer> order : List.of(rising, falling, shuffled)) {
            Calculator calculator = Calculator.of(workbook.book(), new Findings());
            for (int row : order) {
                Content.Numeric value = (Content.Numeric) calculator.read(Address.parse("Model", "E" + row));
                assertThat(value.value())
                        .as("row %d", row)
                        .isCloseTo(plain.evaluate(workbook.cell("E" + row)).getNumberValue(), within(1e-9));
            }
        }
    }
}

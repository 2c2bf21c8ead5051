package leeway.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import leeway.sheet.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Every listed function, against values that Leeway did not make. */
class FunctionValuesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/function-values.tsv", delimiter = '\t', quoteCharacter = '`')
    void aFunctionGivesTheValueFromOutside(String formula, String expected) {
        Content value = FormulaBook.valueOf(FormulaBook.workbook(formula));

        if (expected.equals("error")) {
            assertThat(value).as(formula).isInstanceOf(Content.Fault.class);
        } else if (value instanceof Content.Numeric number && expected.matches("-?\\d.*")) {
            double wanted = Double.parseDouble(expected);
            assertThat(number.value()).as(formula).isCloseTo(wanted, within(1e-8 * Math.abs(wanted) + 1e-15));
        } else {
            assertThat(value.describe()).as(formula).isEqualTo(expected);
        }
    }

    @Test
    void everyListedFunctionHasSuchAValue() throws IOException {
        Set<String> tested = new HashSet<>();
        for (String table : List.of("function-values.tsv", "formulas-by-libreoffice.tsv")) {
            for (String line : Files.readAllLines(Path.of("src", "test", "resources", table))) {
                if (!line.startsWith("#")) {
                    Pattern.compile("([A-Z][A-Z0-9.]*)\\(")
                            .matcher(line)
                            .results()
                            .forEach(call -> tested.add(call.group(1)));
                }
            }
        }
        List<String> listed = Files.readAllLines(Path.of("docs", "formulas.md")).stream()
                .dropWhile(line -> !line.equals("| Kind | Functions |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(line -> Arrays.stream(line.split("\\|", -1)[2].strip().split(", ")))
                .toList();

        assertThat(listed)
                .contains("SUM", "WEIBULL")
                .filteredOn(name -> !tested.contains(name))
                .isEmpty();
    }
}

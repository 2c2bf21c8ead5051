package leeway.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    private static String asPoiShows(Rounded number) {
        return new DataFormatter(Locale.US).formatRawCellContents(number.value(), -1, number.format());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1342.816|1,343",
                "26.6768|26.68",
                "682.5|682.50",
                "9|9",
                "0.012345|0.0123",
                "-8745.2|-8,745",
                "0.5|0.50"
            })
    void aNumberReadsTheSameInASentenceAndInACell(double value, String shown) {
        assertThat(Rounded.of(value)).hasToString(shown);
        assertThat(asPoiShows(Rounded.of(value))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0.508475,50.8%", "0.5,50%", "0.99996,99.996%", "0.0002,0.02%", "0.9999999999999,100%"})
    void aShareIsNeverRoundedToAllOrNothing(double share, String shown) {
        assertThat(Rounded.share(share)).hasToString(shown);
        assertThat(asPoiShows(Rounded.share(share))).isEqualTo(shown);
    }

    @Test
    void likeWarningsAreFoldedAndOthersAreNot() {
        List<String> warnings = new ArrayList<>(List.of("The workbook is signed."));
        for (int row = 1; row <= 99; row++) {
            warnings.add("My plan!B" + row + ": it showed " + (row - 50) * 1.5 + " in \"x" + row + "\".");
        }
        warnings.add("My plan!C1: the cell is merged.");
        assertThat(LikeWarnings.folded(warnings))
                .containsExactly(
                        "The workbook is signed.",
                        "My plan!B1: it showed -73.5 in \"x1\". 99 cells have such a warning: My plan!B1, My plan!B2, My plan!B3, My plan!B4, My plan!B5 and 94 more.",
                        "My plan!C1: the cell is merged.");
    }
}

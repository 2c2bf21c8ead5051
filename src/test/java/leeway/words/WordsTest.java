package leeway.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7000|1544.486|1,544.48",
                "10|12.00001|12.0001",
                "10|9.000000000000002|9",
                "10|8.999999999999998|9",
                "0|-1234567.1|-1,234,568"
            })
    void aNewBoundIsRoundedTheLooseWay(double from, double to, String words) {
        assertThat(Words.loosened(from, to)).isEqualTo(words);
    }

    @Test
    void atLeastIsNeverRoundedUp() {
        assertThat(Words.percentAtLeast(0.42896)).isEqualTo("42.8%");
        assertThat(Words.percentAtLeast(0.6 - 1e-12)).isEqualTo("60%");
    }
}

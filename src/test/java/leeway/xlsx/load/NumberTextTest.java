package leeway.xlsx.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @Test
    void everyDecimalIsTheDoubleThatJavaReads() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            long digits = random.nextLong((long) Math.pow(10, random.nextInt(1, 19)));
            String text = BigDecimal.valueOf(digits, random.nextInt(16)).toPlainString();
            assertThat(NumberText.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0", "-1.5", "1E-3", "1.5e3", ".5", "5.", " 7 ", "007", "+2"})
    void soIsEveryOtherSpelling(String text) {
        assertThat(Double.valueOf(NumberText.parse(text))).isEqualTo(Double.valueOf(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1.2.3", "1,5", "1 2"})
    void whatIsNoNumberIsRefused(String text) {
        assertThatThrownBy(() -> NumberText.parse(text)).isInstanceOf(NumberFormatException.class);
    }
}

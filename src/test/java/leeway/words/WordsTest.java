package leeway.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {

    @Test
    void atLeastIsNeverRoundedUp() {
        assertThat(Words.percentAtLeast(0.42896)).isEqualTo("42.8%");
        assertThat(Words.percentAtLeast(0.6 - 1e-12)).isEqualTo("60%");
    }
}

package leeway.xlsx.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import leeway.xlsx.parts.Parts;
import org.junit.jupiter.api.Test;

class PartSearchTest {
    private static final int CHUNK = 1 << 16;

    private static boolean finds(String content) throws IOException {
        Parts parts = new Parts(Files.readAllBytes(Path.of("sample-workbooks", "truck-fleet.xlsx")));
        parts.put("part", content);
        return PartSearch.finds(parts, "part", "Leeway.");
    }

    @Test
    void theWordIsFoundAtEitherEndAndAcrossTwoChunks() throws IOException {
        assertThat(finds("LEEWAY.Z")).isTrue();
        for (int before = CHUNK - 8; before <= CHUNK + 1; before++) {
            assertThat(finds("l".repeat(before) + "leeWay."))
                    .as("after %d", before)
                    .isTrue();
        }
    }

    @Test
    void whatAnEarlierChunkLeftInTheBufferCompletesNoWord() throws IOException {
        assertThat(finds("xxxxxx." + "x".repeat(CHUNK - 7) + "leeway")).isFalse();
        assertThat(finds("")).isFalse();
    }
}

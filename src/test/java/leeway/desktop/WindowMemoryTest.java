package leeway.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowMemoryTest {
    private static final Dimension USUAL = new Dimension(920, 640);

    private final Preferences stored = Preferences.userRoot().node("leeway-test-" + UUID.randomUUID());
    private final WindowMemory memory = new WindowMemory(stored);

    @AfterEach
    void forget() throws BackingStoreException {
        stored.removeNode();
    }

    /** 1,920 by 1,080 at 200%, less a task bar. */
    @Test
    void theWindowFitsALowScreen() {
        assertThat(memory.place(USUAL, List.of(new Rectangle(0, 0, 960, 492))))
                .isEqualTo(new Rectangle(20, 0, 920, 492));
    }

    @Test
    void itComesBackToItsPlaceUnlessThatScreenIsGone() {
        Rectangle laptop = new Rectangle(0, 0, 1366, 728);
        memory.leftAt(new Rectangle(2000, 100, 1000, 800));
        assertThat(memory.place(USUAL, List.of(laptop, new Rectangle(1366, 0, 1920, 1080))))
                .isEqualTo(new Rectangle(2000, 100, 1000, 800));
        assertThat(memory.place(USUAL, List.of(laptop))).isEqualTo(new Rectangle(366, 0, 1000, 728));
    }

    @Test
    void recentFilesAreTheLatestFirstAndStillThere(@TempDir Path folder) throws IOException {
        Path first = Files.createFile(folder.resolve("a.xlsx"));
        Path second = Files.createFile(folder.resolve("b.xlsx"));
        List.of(first, second, folder.resolve("gone.xlsx"), first).forEach(memory::opened);
        assertThat(new WindowMemory(stored).recent()).containsExactly(first, second);
    }
}

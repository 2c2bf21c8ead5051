package leeway.desktop;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the window remembers from one day to the next: its place, and the last workbooks. */
final class WindowMemory {
    private static final int MOST_RECENT = 8;
    private static final String RECENT = "recent";

    private final Preferences stored;

    WindowMemory(Preferences stored) {
        this.stored = stored;
    }

    /** The latest first, and only those that are still there. */
    List<Path> recent() {
        return remembered().stream()
                .filter(name -> new File(name).isFile())
                .map(Path::of)
                .toList();
    }

    private List<String> remembered() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(k -> stored.get(RECENT + k, ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    void opened(Path file) {
        String name = file.toAbsolutePath().normalize().toString();
        if (name.length() > Preferences.MAX_VALUE_LENGTH) {
            return;
        }
        List<String> names = Stream.concat(Stream.of(name), remembered().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        for (int k = 0; k < names.size(); k++) {
            stored.put(RECENT + k, names.get(k));
        }
    }

    void leftAt(Rectangle place) {
        stored.putInt("x", place.x);
        stored.putInt("y", place.y);
        stored.putInt("width", place.width);
        stored.putInt("height", place.height);
    }

    /**
     * Where the window was left, or else the middle of the first screen. It is moved and shrunk to lie wholly on a
     * screen, since that may be smaller or gone by now.
     *
     * @param screens without their task bars
     */
    Rectangle place(Dimension usual, List<Rectangle> screens) {
        Rectangle main = screens.get(0);
        Rectangle wanted = new Rectangle(
                stored.getInt("x", main.x + (main.width - usual.width) / 2),
                stored.getInt("y", main.y + (main.height - usual.height) / 2),
                stored.getInt("width", usual.width),
                stored.getInt("height", usual.height));
        Rectangle screen = screens.stream()
                .filter(one -> one.contains(wanted.getCenterX(), wanted.getCenterY()))
                .findFirst()
                .orElse(main);
        int width = Math.min(wanted.width, screen.width);
        int height = Math.min(wanted.height, screen.height);
        return new Rectangle(
                Math.max(screen.x, Math.min(wanted.x, screen.x + screen.width - width)),
                Math.max(screen.y, Math.min(wanted.y, screen.y + screen.height - height)),
                width,
                height);
    }
}

package leeway.xlsx.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import leeway.result.WorkbookException;
import org.jspecify.annotations.Nullable;

/** Names for the files that Leeway makes when it is not told what to call them. */
public final class OutputNames {
    public static final String SOLVED = "-solved";

    private static final Pattern SOLVED_NAME =
            Pattern.compile("(.*)" + SOLVED + "(?:-\\d+)?(\\.\\w+)", Pattern.CASE_INSENSITIVE);

    private OutputNames() {}

    /** The file with something added to its name, before the extension. */
    public static Path suffixed(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
        return file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    }

    /** The file that this one would be the solved copy of, going by its name. */
    public static Optional<Path> sourceOf(Path file) {
        Matcher name = SOLVED_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Optional.of(file.resolveSibling(name.group(1) + name.group(2))) : Optional.empty();
    }

    /** The wanted name, or else the first numbered one that would not replace somebody's work. */
    static Path sparing(Path wanted, @Nullable String password, Consumer<String> warn) {
        Path chosen = wanted;
        for (int number = 2; Files.isRegularFile(chosen) && !Stamp.isOn(chosen, password); number++) {
            chosen = suffixed(wanted, "-" + number);
        }
        if (!chosen.equals(wanted)) {
            warn.accept(wanted + " was last saved by another program, so it is left alone and " + chosen.getFileName()
                    + " is written.");
        }
        return chosen;
    }

    /** The first numbered name that no file has. */
    static Path nextFree(Path taken) {
        Path plain = sourceOf(taken).map(source -> suffixed(source, SOLVED)).orElse(taken);
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> suffixed(plain, "-" + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Refuses a name that would claim another format than the workbook has. */
    public static void checkExtension(Path output, FileFormat format) {
        if (FileFormat.of(output).orElse(null) != format) {
            throw new WorkbookException("The output is an " + format.extension() + " workbook, so its name must end in "
                    + format.extension() + ", and " + output + " does not.");
        }
    }
}

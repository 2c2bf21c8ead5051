package leeway.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import leeway.xlsx.file.OutputNames;

/** Where solved workbooks go. */
public sealed interface Destination {
    record Beside() implements Destination {}

    record InPlace() implements Destination {}

    record Named(Path file) implements Destination {}

    /** Keeps the structure of the folders that the inputs were found in. */
    record Under(Path folder) implements Destination {}

    /** Whether the user chose the very file, so that whatever is there may be replaced. */
    default boolean isExplicit() {
        return this instanceof InPlace || this instanceof Named;
    }

    /** A different output for each input, even on a disk that ignores letter case. */
    default List<Path> outputsFor(List<Inputs.Input> inputs) {
        Set<String> taken = new HashSet<>();
        return inputs.stream()
                .map(input -> {
                    if (isExplicit()) {
                        return this instanceof Named named ? named.file() : input.file();
                    }
                    Path plain = this instanceof Under under ? under.folder().resolve(input.relative()) : input.file();
                    return IntStream.iterate(1, n -> n + 1)
                            .mapToObj(n -> OutputNames.suffixed(plain, (n == 1 ? "" : "-" + n) + OutputNames.SOLVED))
                            .filter(output -> taken.add(output.toAbsolutePath()
                                    .normalize()
                                    .toString()
                                    .toLowerCase(Locale.ROOT)))
                            .findFirst()
                            .orElseThrow();
                })
                .toList();
    }
}

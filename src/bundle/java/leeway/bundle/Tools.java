package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs the JDK's tools and other programs, and stops the build if one fails. */
final class Tools {
    private Tools() {}

    static void jdk(String tool, List<?> arguments) {
        ToolProvider provider = ToolProvider.findFirst(tool)
                .orElseThrow(() -> new IllegalStateException("This Java has no " + tool + ". Build with a whole JDK."));
        if (provider.run(System.out, System.err, texts(arguments).toArray(String[]::new)) != 0) {
            throw new IllegalStateException(tool + " failed.");
        }
    }

    /** Its output goes into {@code log}, and is shown only if it fails. */
    static void program(Path log, List<?> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(texts(command))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            System.err.write(Files.readAllBytes(log));
            throw new IllegalStateException(command + " failed.");
        }
    }

    private static List<String> texts(List<?> arguments) {
        return arguments.stream().map(Object::toString).toList();
    }
}

package leeway.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Leeway as a process of its own, with no Java on the path. */
final class Program {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final List<String> command;
    private final Path folder;
    private final Map<String, String> variables = new HashMap<>();

    /** {@code output} has standard output and standard error together. */
    record Ended(int exitCode, String output) {}

    Program(Path folder, Object... command) {
        this.command = Arrays.stream(command).map(Object::toString).toList();
        this.folder = folder;
    }

    static Program java(Path folder, String... options) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return new Program(
                folder, Stream.concat(Stream.of(java), Arrays.stream(options)).toArray());
    }

    Program with(String variable, String value) {
        variables.put(variable, value);
        return this;
    }

    Process start(String... arguments) throws IOException {
        List<String> whole = new ArrayList<>(command);
        whole.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(whole).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("(?i)PATH|JAVA_.*"));
        builder.environment().putAll(variables);
        return builder.start();
    }

    Ended run(String... arguments) throws IOException, InterruptedException {
        Process process = start(arguments);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.waitFor(), output);
    }

    String outputOf(String... arguments) throws IOException, InterruptedException {
        Ended ended = run(arguments);
        assertThat(ended.exitCode()).as(ended.output()).isZero();
        return ended.output();
    }

    /** Kills Leeway while HiGHS is at work, and waits for all that it has started to end. */
    void killInMidSolve() throws IOException, InterruptedException {
        Workbooks.marketSplit().save(folder.resolve("hard.xlsx"));
        Process leeway = start("hard.xlsx", "--engine", "exact", "--time-limit", "600");
        List<ProcessHandle> started = new ArrayList<>();
        try {
            await(
                    "HiGHS is at work",
                    () -> !leeway.isAlive() || leeway.descendants().anyMatch(Program::isBusyHighs));
            assertThat(leeway.isAlive()).as("Leeway is still at work").isTrue();
            started.addAll(leeway.descendants().toList());
            leeway.destroyForcibly().waitFor();
            await("no child is left", () -> started.stream().noneMatch(ProcessHandle::isAlive));
        } finally {
            leeway.destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static boolean isBusyHighs(ProcessHandle child) {
        boolean java = child.info().command().orElse("").matches(".*java(\\.exe)?");
        return java && child.info().totalCpuDuration().orElse(Duration.ZERO).toSeconds() >= 2;
    }

    static void await(String what, BooleanSupplier hasHappened) throws InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (!hasHappened.getAsBoolean()) {
            assertThat(Instant.now()).as(what).isBefore(end);
            Thread.sleep(100);
        }
    }
}

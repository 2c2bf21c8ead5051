package leeway.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A whole process, as GNU time saw it. */
record Measured(double seconds, double megabytes, String output) {
    static Measured run(Object... command) throws IOException, InterruptedException {
        Path report = Benchmarks.FOLDER.resolve("time.txt");
        List<String> line = Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", report), Arrays.stream(command))
                .map(Object::toString)
                .toList();
        long began = System.nanoTime();
        Process process = new ProcessBuilder(line)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(line + " failed");
        }
        return new Measured(
                (System.nanoTime() - began) / 1e9,
                Double.parseDouble(Files.readString(report).strip()) / 1024,
                output);
    }

    static Measured median(int times, Object... command) throws IOException, InterruptedException {
        List<Measured> all = new ArrayList<>();
        while (all.size() < times) {
            all.add(run(command));
        }
        all.sort(Comparator.comparingDouble(Measured::seconds));
        return all.get(times / 2);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** One of the numbers that the process printed. */
    double number(int position) {
        return Double.parseDouble(output.strip().split("\\s+")[position]);
    }
}

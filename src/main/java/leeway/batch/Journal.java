package leeway.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.words.Release;
import leeway.xlsx.file.Privacy;
import org.jspecify.annotations.Nullable;

/**
 * Remembers each workbook of a batch as it is finished, so that a later batch can skip it. It is only a short cut: an
 * entry that cannot be read or written means that the workbook is solved again.
 */
public final class Journal {
    private static final String NAME = ".leeway-journal";

    private final Path file;
    private final String recipe;
    private final Map<String, String> entries = new HashMap<>();

    /** {@code recipe} is everything on the command line that could change an answer. */
    public Journal(Path folder, String recipe, boolean resume) {
        file = folder.resolve(NAME);
        this.recipe = Release.VERSION + " " + recipe;
        try {
            if (resume && Files.exists(file)) {
                Files.readAllLines(file, StandardCharsets.ISO_8859_1)
                        .forEach(line -> entries.put(line.split(" ", 2)[0], line));
            } else {
                Files.deleteIfExists(file);
            }
        } catch (IOException unreadable) {
            entries.clear();
        }
    }

    /** What an earlier batch made of the workbook, if neither it nor its solved copy has changed since. */
    Optional<WorkbookSummary> recall(Path input, Path wanted) {
        try {
            String entry = entries.isEmpty() ? null : entries.get(key(input, wanted));
            if (entry == null) {
                return Optional.empty();
            }
            Iterator<String> fields = Arrays.stream(entry.split(" ", -1))
                    .skip(1)
                    .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                    .iterator();
            Path output = Path.of(fields.next());
            return fields.next().equals(hash(Files.readAllBytes(output)))
                    ? Optional.of(summary(input, output, fields))
                    : Optional.empty();
        } catch (IOException | NoSuchElementException | IllegalArgumentException tornOrGone) {
            return Optional.empty();
        }
    }

    private static WorkbookSummary summary(Path input, Path output, Iterator<String> fields) {
        ExitStatus exitStatus = ExitStatus.valueOf(fields.next());
        List<String> warnings = Stream.generate(fields::next)
                .limit(Integer.parseInt(fields.next()))
                .toList();
        List<WorkbookSummary.Line> lines = Stream.generate(() -> new WorkbookSummary.Line(
                        fields.next(),
                        fields.next(),
                        fields.next(),
                        number(fields.next()),
                        number(fields.next()),
                        fields.next(),
                        fields.next()))
                .limit(Integer.parseInt(fields.next()))
                .toList();
        String json = fields.next();
        // The last field shows that the line was written to its end.
        fields.next();
        return new WorkbookSummary(input, output, exitStatus, List.of(), warnings, lines, json, true);
    }

    private static @Nullable Double number(String text) {
        return text.isEmpty() ? null : Double.valueOf(text);
    }

    /** Identifies the workbook as it is now, and what is asked of it. Empty if it cannot be read. */
    String key(Path input, Path wanted) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(input), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of()
                    .formatHex(in.getMessageDigest()
                            .digest(String.join("\n", recipe, input.toString(), wanted.toString())
                                    .getBytes(StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            return "";
        }
    }

    synchronized void note(String key, WorkbookSummary summary) {
        Path output = Objects.requireNonNull(summary.output());
        try {
            List<Object> fields = new ArrayList<>(List.of(
                    key,
                    output,
                    hash(Files.readAllBytes(output)),
                    summary.exitStatus(),
                    summary.warnings().size()));
            fields.addAll(summary.warnings());
            fields.add(summary.lines().size());
            summary.lines()
                    .forEach(line -> fields.addAll(List.of(
                            line.scenario(),
                            line.run(),
                            line.status(),
                            Objects.toString(line.z(), ""),
                            Objects.toString(line.satisfaction(), ""),
                            line.tightestRow(),
                            line.sentence())));
            fields.addAll(List.of(summary.json(), "end"));
            if (Files.notExists(file)) {
                Files.createFile(file);
            }
            Privacy.give(file, file, summary.input());
            Files.writeString(
                    file,
                    fields.stream()
                            .map(field -> URLEncoder.encode(field.toString(), StandardCharsets.UTF_8))
                            .collect(Collectors.joining(" ", "\n", "")),
                    StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            // The next batch solves this workbook again.
        }
    }

    private static String hash(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

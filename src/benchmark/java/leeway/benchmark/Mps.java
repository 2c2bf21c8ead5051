package leeway.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import leeway.model.Bound;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;

/** Reads a model in the MPS format, packed or not, as a crisp model whose first row is its cost. */
final class Mps {
    private final Map<String, String> kinds = new LinkedHashMap<>();
    private final Map<String, Map<Integer, Double>> terms = new HashMap<>();
    private final Map<String, Map<String, Double>> sections = Map.of("RHS", new HashMap<>(), "RANGES", new HashMap<>());
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private boolean whole;

    private Mps() {}

    static Model read(Path file) throws IOException {
        Mps mps = new Mps();
        String section = "";
        try (InputStream in = Files.newInputStream(file)) {
            for (String line : new String(
                            (file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes(),
                            StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList()) {
                if (line.startsWith(" ") && !line.isBlank()) {
                    mps.take(section, line.strip().split("\\s+"));
                } else if (!line.isBlank() && !line.startsWith("*")) {
                    section = line.split("\\s")[0];
                }
            }
        }
        return mps.model();
    }

    private void take(String section, String[] words) {
        if (section.equals("ROWS")) {
            kinds.put(words[1], words[0]);
            terms.put(words[1], new TreeMap<>());
        } else if (List.of(words).contains("'MARKER'")) {
            whole = List.of(words).contains("'INTORG'");
        } else if (section.equals("BOUNDS")) {
            limit(words);
        } else if (section.equals("COLUMNS") || sections.containsKey(section)) {
            for (int k = words.length % 2; k < words.length; k += 2) {
                double value = Double.parseDouble(words[k + 1]);
                if (section.equals("COLUMNS")) {
                    terms.get(words[k]).put(positions.computeIfAbsent(words[0], this::added), value);
                } else {
                    sections.get(section).put(words[k], value);
                }
            }
        }
    }

    private int added(String name) {
        variables.add(whole ? Variable.integer(name) : Variable.continuous(name));
        return variables.size() - 1;
    }

    private void limit(String[] words) {
        boolean valued = !List.of("FR", "MI", "PL", "BV").contains(words[0]);
        int j = positions.get(words[valued ? words.length - 2 : Math.min(2, words.length - 1)]);
        double value = valued ? Double.parseDouble(words[words.length - 1]) : 0;
        Variable old = variables.get(j);
        double low = switch (words[0]) {
            case "LO", "LI", "FX", "BV" -> value;
            case "FR", "MI" -> Double.NEGATIVE_INFINITY;
            default -> old.minimum();
        };
        double high = switch (words[0]) {
            case "UP", "UI", "FX" -> value;
            case "FR", "PL" -> Double.POSITIVE_INFINITY;
            case "BV" -> 1;
            default -> old.maximum();
        };
        variables.set(
                j,
                new Variable(
                        old.name(),
                        low,
                        high,
                        old.whole() || List.of("BV", "UI", "LI").contains(words[0]),
                        null));
    }

    private Model model() {
        List<Row> rows = new ArrayList<>();
        kinds.forEach((name, kind) -> {
            LeftSide left = LeftSide.sparse(
                    terms.get(name).keySet().stream().mapToInt(j -> j).toArray(),
                    terms.get(name).values().stream().mapToDouble(x -> x).toArray());
            double bound = sections.get("RHS").getOrDefault(name, 0.0);
            Double range = sections.get("RANGES").get(name);
            if (kind.equals("N")) {
                if (rows.stream().noneMatch(row -> row.bound() == null)) {
                    rows.add(0, Row.of(name, left, Relation.MINIMISE, null));
                }
            } else if (range == null) {
                rows.add(Row.of(
                        name,
                        left,
                        switch (kind) {
                            case "L" -> Relation.AT_MOST;
                            case "G" -> Relation.AT_LEAST;
                            default -> Relation.EQUAL;
                        },
                        Bound.of(bound, 0)));
            } else {
                double other = bound
                        + switch (kind) {
                            case "L" -> -Math.abs(range);
                            case "G" -> Math.abs(range);
                            default -> range;
                        };
                rows.add(Row.of(
                        name, left, Relation.EQUAL, new Bound(Math.min(bound, other), Math.max(bound, other), 0)));
            }
        });
        return new Model(variables, rows);
    }
}

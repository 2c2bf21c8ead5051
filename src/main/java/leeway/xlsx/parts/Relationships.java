package leeway.xlsx.parts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.w3c.dom.Element;

/** The links from one part of a package to others. */
public final class Relationships {
    private final Parts parts;
    private final String source;
    private final Element root;
    private final Set<String> ids = new HashSet<>();

    /** {@code source} is empty for the package itself. */
    public Relationships(Parts parts, String source) throws IOException {
        this.parts = parts;
        this.source = source;
        root = Xml.parse(
                parts.has(partFor(source))
                        ? parts.read(partFor(source))
                        : "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"/>"
                                .getBytes(StandardCharsets.UTF_8));
        for (Element link : Xml.children(root)) {
            ids.add(link.getAttribute("Id"));
        }
    }

    public static String partFor(String source) {
        int name = source.lastIndexOf('/') + 1;
        return source.substring(0, name) + "_rels/" + source.substring(name) + ".rels";
    }

    /** Every part that can be reached from the package's root. */
    public static Set<String> reachable(Parts parts) throws IOException {
        Set<String> reached = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Deque<String> waiting = new ArrayDeque<>(List.of(""));
        while (!waiting.isEmpty()) {
            String part = waiting.pop();
            if (reached.add(part) && parts.has(partFor(part))) {
                waiting.addAll(new Relationships(parts, part).targets(link -> true));
            }
        }
        return reached;
    }

    public Optional<String> targetOfType(String type) {
        return targetsOfType(type).stream().findFirst();
    }

    public List<String> targetsOfType(String type) {
        return targets(link -> link.getAttribute("Type").endsWith("/" + type));
    }

    public Optional<String> targetOfId(String id) {
        return targets(link -> link.getAttribute("Id").equals(id)).stream().findFirst();
    }

    private List<String> targets(Predicate<Element> wanted) {
        return Xml.children(root).stream()
                .filter(wanted)
                .filter(link -> !link.getAttribute("TargetMode").equals("External"))
                .map(link -> resolved(link.getAttribute("Target")))
                .toList();
    }

    private String resolved(String target) {
        String path = target.startsWith("/") ? target : source.substring(0, source.lastIndexOf('/') + 1) + target;
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** Links to a part by a relative path, as Excel does, and returns the link's id. */
    public String add(String type, String part) {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        StringBuilder up = new StringBuilder();
        while (!part.startsWith(folder)) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            up.append("../");
        }
        return link(type, up + part.substring(folder.length())).getAttribute("Id");
    }

    public String addHyperlink(String target) {
        Element link = link("hyperlink", target);
        link.setAttribute("TargetMode", "External");
        return link.getAttribute("Id");
    }

    private Element link(String type, String target) {
        int number = ids.size() + 1;
        while (!ids.add("rId" + number)) {
            number++;
        }
        return Xml.append(
                root, "Relationship", "Id", "rId" + number, "Type", Xml.RELATIONSHIPS + "/" + type, "Target", target);
    }

    public void removeType(String type) {
        for (Element link : Xml.children(root)) {
            if (link.getAttribute("Type").endsWith("/" + type)) {
                root.removeChild(link);
                ids.remove(link.getAttribute("Id"));
            }
        }
    }

    public void save() {
        if (root.hasChildNodes()) {
            parts.put(partFor(source), Xml.bytes(root));
        }
    }
}

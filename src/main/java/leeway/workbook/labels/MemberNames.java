package leeway.workbook.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Names the members of a block after the labels beside and above them, as in "Ship: Plant 1, Shop 2". */
public final class MemberNames {
    private MemberNames() {}

    /** Row by row. A name that is {@code taken} gets an apostrophe, and each new one is added there. */
    public static List<String> of(String block, List<String> beside, List<String> above, Set<String> taken) {
        List<String> names = new ArrayList<>();
        for (String left : beside) {
            for (String top : above) {
                String comma = left.isEmpty() || top.isEmpty() ? "" : ", ";
                String name = block + ": " + left + comma + top;
                while (!taken.add(name)) {
                    name += "'";
                }
                names.add(name);
            }
        }
        return List.copyOf(names);
    }

    /** A label that is missing or repeated gets its {@code place}, such as "row 7". */
    public static List<String> distinct(List<String> labels, IntFunction<String> place) {
        Map<String, Long> counts =
                labels.stream().collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        List<String> distinct = new ArrayList<>();
        for (int k = 0; k < labels.size(); k++) {
            String label = labels.get(k);
            if (label.isEmpty()) {
                distinct.add(place.apply(k));
            } else if (counts.getOrDefault(label, 1L) > 1) {
                distinct.add(label + " (" + place.apply(k) + ")");
            } else {
                distinct.add(label);
            }
        }
        return List.copyOf(distinct);
    }
}

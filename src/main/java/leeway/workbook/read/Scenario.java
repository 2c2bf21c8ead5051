package leeway.workbook.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import leeway.sheet.Address;
import leeway.sheet.Content;
import org.jspecify.annotations.Nullable;

/**
 * One what-if.
 *
 * @param changes as they show on the Scenarios sheet, before any is made
 * @param sources for each changed cell, the cell of the Scenarios sheet that changes it
 */
record Scenario(
        String name,
        Address cell,
        Map<Address, Content> changes,
        Map<Address, Address> sources,
        Reading.@Nullable Swept swept) {
    /** With one more cell at a value of its sweep. */
    Scenario at(Sweep sweep, Content.Numeric value) {
        Map<Address, Content> more = new HashMap<>(changes);
        more.put(sweep.target(), value);
        Reading.Swept before = swept == null ? new Reading.Swept(name, List.of(), List.of()) : swept;
        Reading.Swept point = new Reading.Swept(
                before.name(),
                Stream.concat(before.headings().stream(), Stream.of(sweep.heading()))
                        .toList(),
                Stream.concat(before.values().stream(), Stream.of(value)).toList());
        return new Scenario(
                point.values().stream().map(Sweep::label).collect(Collectors.joining("; ", point.name() + " (", ")")),
                cell,
                more,
                sources,
                point);
    }
}

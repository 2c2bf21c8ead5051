package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.edit.Input;
import leeway.edit.ModelSource;
import leeway.edit.Percentages;
import leeway.model.Model;
import leeway.sheet.Address;

/** A workbook's inputs, in which Bounds that all repeat one cell are one. */
record JoinedRepeats(WorkbookSource source, List<TypedRow> rows) implements ModelSource {
    @Override
    public List<Input> inputs() {
        List<List<Input>> groups = new ArrayList<>();
        Map<Address, List<Input>> byOrigin = new HashMap<>();
        for (Input input : source.inputs()) {
            Address origin = rows.get(input.firstRow()).bound().origin();
            boolean mayJoin = input.kind() == Input.Kind.BOUND && input.reach() == Input.Reach.OWN_ROWS;
            List<Input> group = mayJoin && origin != null
                    ? byOrigin.computeIfAbsent(origin, unused -> new ArrayList<>())
                    : new ArrayList<>();
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(input);
        }
        return groups.stream().map(this::joined).toList();
    }

    private Input joined(List<Input> group) {
        if (group.size() == 1) {
            return group.get(0);
        }
        List<Integer> members =
                group.stream().flatMap(input -> input.rows().stream()).sorted().toList();
        Map<String, List<Integer>> byLine = new LinkedHashMap<>();
        members.forEach(row -> byLine.computeIfAbsent(rows.get(row).line(), unused -> new ArrayList<>())
                .add(row));
        return new Input(
                Input.Kind.BOUND, byLine.values().stream().map(source::nameOf).toList(), members, Input.Reach.OWN_ROWS);
    }

    @Override
    public Percentages percentages(int row) {
        return source.percentages(row);
    }

    @Override
    public String lineOf(int row) {
        return source.lineOf(row);
    }

    @Override
    public Optional<Model> reread(Map<Input, Double> numbers) {
        return source.reread(numbers);
    }
}

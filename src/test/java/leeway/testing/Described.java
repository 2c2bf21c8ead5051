package leeway.testing;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Row;

/** A model as text with every number in full, so that two can be compared. */
public final class Described {
    private Described() {}

    public static String model(Model model) {
        return model.variables() + model.rows().stream().map(Described::row).collect(Collectors.joining());
    }

    private static String row(Row row) {
        LeftSide left = row.leftSide();
        return "\n"
                + Arrays.asList(row.name(), row.relation(), row.bound(), row.shape(), row.threshold(), left.constant())
                + IntStream.range(0, left.termCount())
                        .mapToObj(k -> left.variable(k) + ": " + left.coefficient(k))
                        .toList();
    }
}

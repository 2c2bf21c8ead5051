package leeway.workbook.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import leeway.model.Relation;

/** What a line may be, besides a goal or a limit. */
public enum Role {
    DECIDE,
    SHOW,
    KEEP,
    UNCERTAIN;

    /** Every word that the Relation of a line may be. */
    public static List<Object> withRelations(Role... roles) {
        return Stream.<Object>concat(Arrays.stream(Relation.values()), Arrays.stream(roles))
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package leeway.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static Model ordered(Variable second, List<Integer> ordering) {
        return new Model(
                List.of(Variable.integer("First").between(1, 2), second),
                List.of(Row.of("Cost", LeftSide.of(1, 2), Relation.MINIMISE, null)),
                List.of(ordering));
    }

    @Test
    void anOrderingSharesOutWholeNumbersFromOneToItsSize() {
        Variable rank = Variable.integer("Second").between(1, 2);
        assertThat(ordered(rank, List.of(0, 1)).allows(new double[] {2, 1})).isTrue();
        assertThat(ordered(rank, List.of(0, 1)).allows(new double[] {2, 2})).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> ordered(rank, List.of(0, 2)));
        assertThatIllegalArgumentException().isThrownBy(() -> ordered(rank, List.of(0, 0)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ordered(Variable.continuous("Second").between(1, 2), List.of(0, 1)))
                .withMessageContaining("Second");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ordered(Variable.integer("Second"), List.of(0, 1)))
                .withMessageContaining("from 1 to 2");
    }
}

package leeway.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Uncertainty;

/** Where and how a model's Bounds and Deviations were typed, and which of its inputs are uncertain. */
public interface ModelSource {
    /** The Bound and the Deviation of every row that has a Bound. */
    List<Input> inputs();

    Percentages percentages(int row);

    /** The name of the line that a row stands on, which is that of its block. */
    String lineOf(int row);

    /** The model with new numbers in some linked cells. Empty if it would then be refused. */
    Optional<Model> reread(Map<Input, Double> numbers);

    /** The same, with Bounds that only repeat one cell as one input. They must get one new number, whichever is retyped. */
    default ModelSource withRepeatsJoined() {
        return this;
    }

    default Uncertainty uncertainty() {
        return Uncertainty.NONE;
    }

    static ModelSource inCode(Model model) {
        return inCode(model, Uncertainty.NONE);
    }

    /** In a model that was built in code, every number stands alone. */
    static ModelSource inCode(Model model, Uncertainty uncertainty) {
        return new ModelSource() {
            @Override
            public Uncertainty uncertainty() {
                return uncertainty;
            }

            @Override
            public List<Input> inputs() {
                List<Input> inputs = new ArrayList<>();
                for (int i = 0; i < model.rows().size(); i++) {
                    Row row = model.rows().get(i);
                    if (row.bound() != null) {
                        inputs.add(new Input(Input.Kind.BOUND, row.name(), List.of(i), Input.Reach.OWN_ROWS));
                        inputs.add(new Input(Input.Kind.DEVIATION, row.name(), List.of(i), Input.Reach.OWN_ROWS));
                    }
                }
                return inputs;
            }

            @Override
            public Percentages percentages(int row) {
                return Percentages.NONE;
            }

            @Override
            public String lineOf(int row) {
                return model.rows().get(row).name();
            }

            @Override
            public Optional<Model> reread(Map<Input, Double> numbers) {
                throw new IllegalStateException("A model that was built in code has no linked cells.");
            }
        };
    }
}

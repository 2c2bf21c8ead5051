package leeway.workbook.read;

import java.util.Optional;
import leeway.model.Model;
import leeway.model.Settings;

/** Lets the reader name the Engine's cell in an error, without knowing anything of solving. */
@FunctionalInterface
public interface EngineCheck {
    /** Why the Engine setting cannot be honoured for the model, if it cannot. */
    Optional<String> refusal(Model model, Settings settings);
}

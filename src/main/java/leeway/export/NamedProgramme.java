package leeway.export;

import java.util.List;
import leeway.crisp.Programme;

/**
 * A linear programme, with names that a person can recognise.
 *
 * @param objective the name of what it optimises
 * @param maximised whether the objective is minus the programme's cost, and not the cost itself
 * @param remarks sentences for whoever opens the file
 */
public record NamedProgramme(
        Programme programme,
        List<String> columns,
        List<String> rows,
        String objective,
        boolean maximised,
        List<String> remarks) {}

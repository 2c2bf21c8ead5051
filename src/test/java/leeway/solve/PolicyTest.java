package leeway.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import leeway.model.Engine;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.reduce.Form;
import leeway.solve.Policy.Purpose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the route of every kind of model. A change here is a change of the product. */
class PolicyTest {
    private enum Kind {
        LINEAR(new Form(false, false, 16, null, false, false, false, false)),
        LARGE_LINEAR(new Form(false, false, 1_000_000, null, false, false, false, false)),
        WHOLE(new Form(false, true, 16, null, true, false, false, false)),
        LARGE_WHOLE(new Form(false, true, 10_000, null, true, false, false, false)),
        PUZZLE(new Form(false, true, 16, null, true, false, false, true)),
        PIECEWISE(new Form(true, false, 16, null, true, false, false, false)),
        UNPROVABLE(new Form(true, false, 16, "it uses SIN", false, false, false, false));

        private final Form form;

        Kind(Form form) {
            this.form = form;
        }
    }

    /** A phase on the second core has a {@code +}, or a {@code ?} if it ends with the proof. One that may take its place has a {@code >}. */
    private static String route(Kind kind, Settings settings, Purpose purpose) {
        return Policy.phases(kind.form, settings, purpose).stream()
                .map(phase -> switch (phase.timing()) {
                            case IN_TURN -> "";
                            case BESIDE -> "+";
                            case BESIDE_UNTIL_PROVEN -> "?";
                            case IN_PLACE_OF_PROOF -> ">";
                        }
                        + phase.work()
                        + (phase.share() == 1 ? "" : " " + phase.share()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINEAR       | AUTO   | RUN        | PROVE 0.8, ANNEAL, +ANNEAL_BRIEFLY
            LINEAR       | AUTO   | GOAL       | PROVE 0.8, ANNEAL
            LINEAR       | AUTO   | ADVICE     | PROVE 0.8, ANNEAL_LIGHTLY
            LINEAR       | AUTO   | FIRST_PLAN | PROVE 0.5, ANNEAL
            LINEAR       | EXACT  | RUN        | PROVE
            LINEAR       | ANNEAL | RUN        | CHECK_EACH_ROW, ANNEAL
            LARGE_LINEAR | AUTO   | RUN        | PROVE, ANNEAL
            WHOLE        | AUTO   | RUN        | PROVE, +ANNEAL_LIGHTLY 0.2, ?ANNEAL, >ANNEAL
            WHOLE        | AUTO   | GOAL       | PROVE, ?ANNEAL, >ANNEAL
            WHOLE        | AUTO   | FIRST_PLAN | PROVE 0.5, ANNEAL
            WHOLE        | ANNEAL | ADVICE     | CHECK_EACH_ROW, ANNEAL_LIGHTLY
            LARGE_WHOLE  | AUTO   | RUN        | PROVE, ?ANNEAL, >ANNEAL
            PUZZLE       | AUTO   | RUN        | PROVE, +ANNEAL_FOR_ANY_PLAN 0.2, ?ANNEAL, >ANNEAL
            PIECEWISE    | AUTO   | RUN        | PROVE, +ANNEAL_BRIEFLY 0.2, ?ANNEAL, >ANNEAL
            PIECEWISE    | EXACT  | GOAL       | PROVE
            UNPROVABLE   | AUTO   | RUN        | CHECK_LINEAR_ROWS 0.1, ANNEAL
            UNPROVABLE   | AUTO   | ADVICE     | CHECK_LINEAR_ROWS 0.1, ANNEAL_LIGHTLY
            UNPROVABLE   | ANNEAL | GOAL       | CHECK_EACH_ROW, ANNEAL
            """)
    void eachFormHasItsPhases(Kind kind, Engine engine, Purpose purpose, String expected) {
        assertThat(route(kind, Settings.DEFAULTS.withEngine(engine), purpose)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ANNEAL | RUN  | CHECK_EACH_ROW, ANNEAL_AS_PUBLISHED
            ANNEAL | GOAL | CHECK_EACH_ROW, ANNEAL
            AUTO   | RUN  | PROVE 0.8, ANNEAL_AS_PUBLISHED, +ANNEAL_AS_PUBLISHED
            """)
    void thePapersScheduleIsOnlyForTheRuns(Engine engine, Purpose purpose, String expected) {
        Settings paper = Settings.DEFAULTS.withEngine(engine).withSchedule(Schedule.PAPER);
        assertThat(route(Kind.LINEAR, paper, purpose)).isEqualTo(expected);
    }
}

package leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
    @ParameterizedTest
    @CsvSource({
        "java -Xmx2g -jar leeway.jar план.xlsx --json,false,????.xlsx --json,план.xlsx --json",
        "java -cp leeway.jar leeway.cli.Main 计划.xlsx,false,??.xlsx,计划.xlsx",
        "leeway-cli check plān.xlsx,true,check plan.xlsx,check plān.xlsx",
        "java -jar программы/leeway.jar *.xlsx,false,a.xlsx b.xlsx,a.xlsx b.xlsx",
        "java @options план.xlsx,false,????.xlsx,????.xlsx"
    })
    void lostLettersComeBackFromTheCommand(String command, boolean byLauncher, String arrived, String restored) {
        assertThat(WindowsArguments.ownPart(List.of(command.split(" ")), byLauncher, List.of(arrived.split(" "))))
                .containsExactly(restored.split(" "));
    }
}

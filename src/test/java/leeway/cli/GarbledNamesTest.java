package leeway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import leeway.result.WorkbookException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GarbledNamesTest {
    @ParameterizedTest
    @CsvSource({
        "????.xlsx,false,true",
        "plans/?? ??.xlsx,false,true",
        "???2026.xlsx,false,true",
        "plan-??.xlsx,false,false",
        "plan?.xlsx,true,true",
        "*.xlsx,true,false"
    })
    void aNameThatHasLostItsLettersIsRefused(String name, boolean strict, boolean refused) {
        assertThat(catchThrowableOfType(WorkbookException.class, () -> GarbledNames.refuse(List.of(name), strict))
                        != null)
                .isEqualTo(refused);
    }
}

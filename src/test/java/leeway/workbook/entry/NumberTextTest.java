package leeway.workbook.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import leeway.model.Coefficient;
import leeway.testing.RandomModels;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,84 | 0.84
            1,400.5 | 1400.5
            1.400,5 | 1400.5
            1 400 | 1400
            1\u202F400,25 | 1400.25
            1'400 | 1400
            1,23,456.5 | 123456.5
            3,700,000 | 3700000
            $ 1,400.00 | 1400
            1.400,00 € | 1400
            −12 | -12
            (1,400.50) | -1400.5
            ($12) | -12
            – | 0
            12,5 % | 0.125
            1.4E3 | 1400
            ١٢ | 12
            ０．２４ | 0.24
            0,140 | 0.14
            """)
    void readsWhatHasOneMeaning(String text, double value) {
        assertThat(Sheets.fleet()
                        .set("G4", "'" + text)
                        .readModel()
                        .rows()
                        .get(2)
                        .bound()
                        .low())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,400",
                "1.400",
                "12 trucks",
                "1,4,0",
                "1 4",
                "--3",
                "1e999",
                "1e-999",
                "NaN",
                "Infinity",
                "0x10",
                "1d",
                "1/2",
                "2026-01-05",
                "3-4",
                "5k",
                "$5€",
                "(-5)",
                "1,40,0",
                "10²",
                "½"
            })
    void refusesTheRest(String text) {
        assertThat(Sheets.fleet().set("G4", "'" + text).errors())
                .singleElement()
                .asString()
                .startsWith("Model!G4: ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'3,700,000' | 1400", "'3700000,50' | 1.4"})
    void anotherCellSettlesWhatACommaMeans(String other, double bound) {
        assertThat(Sheets.fleet()
                        .set("G2", "'" + other)
                        .set("G4", "'1,400")
                        .readModel()
                        .rows()
                        .get(2)
                        .bound()
                        .low())
                .isEqualTo(bound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 ± 2 | 8 | 10 | 10 | 12
            10+-2 | 8 | 10 | 10 | 12
            -10 +/- 20% | -12 | -10 | -10 | -8
            (8; 10; 13) | 8 | 10 | 10 | 13
            (8;9,5;11;13) | 8 | 9.5 | 11 | 13
            """)
    void readsEveryFuzzyNotation(String text, double low, double coreLow, double coreHigh, double high) {
        assertThat(Sheets.fleet()
                        .set("B4", text)
                        .readModel()
                        .rows()
                        .get(2)
                        .leftSide()
                        .coefficient(0))
                .isEqualTo(new Coefficient(low, coreLow, coreHigh, high));
    }

    /** The JDK writes each number, as each of its locales would. */
    @Test
    void aNumberInAnyLocalesStyleIsReadCorrectlyOrRefused() {
        Random random = new Random(1);
        int read = 0;
        for (Locale locale : Locale.getAvailableLocales()) {
            for (NumberFormat format :
                    List.of(NumberFormat.getNumberInstance(locale), NumberFormat.getCurrencyInstance(locale))) {
                format.setMaximumFractionDigits(4);
                BigDecimal number = BigDecimal.valueOf(random.nextInt() >> random.nextInt(30), random.nextInt(5));
                Set<Double> meanings = meanings(format.format(number));
                if (!meanings.isEmpty()) {
                    assertThat(meanings).as(format.format(number)).contains(number.doubleValue());
                    read++;
                }
            }
        }
        assertThat(read).isGreaterThan(Locale.getAvailableLocales().length);
    }

    @Test
    void noiseIsRefusedOrReadAsItsOwnDigits() {
        Random random = new Random(2);
        List<String> pieces = List.of(
                "1", "20", "305", "0", "000", ",", ".", " ", "'", "-", "−", "+", "(", ")", "%", "$", "€", "kr", "e",
                ";", "±", "..", "/", "٣", "\u0000", "[", "]");
        for (int i = 0; i < 500 * RandomModels.seeds().count(); i++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            for (double meaning : meanings(text)) {
                String digits = text.replace('٣', '3').replaceAll("e.*", "").replaceAll("\\D", "");
                if (digits.length() < 16 && Math.abs(meaning) > 1e-300) {
                    assertThat(BigDecimal.valueOf(meaning)
                                    .round(new MathContext(15))
                                    .abs()
                                    .stripTrailingZeros()
                                    .unscaledValue()
                                    .toString())
                            .as(text)
                            .isEqualTo(digits.replaceAll("^0+|0+$", ""));
                    assertThat(meaning < 0)
                            .as(text)
                            .isEqualTo(text.replaceAll("e.*", "").matches(".*[-−(].*"));
                }
            }
        }
    }

    private static Set<Double> meanings(String text) {
        return Arrays.stream(DecimalMark.values())
                .flatMap(mark -> Notation.parse(text, mark).stream())
                .filter(notation -> notation.form() == Notation.Form.NUMBER)
                .map(notation -> notation.value(0))
                .collect(Collectors.toSet());
    }
}

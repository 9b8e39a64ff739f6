package dev.ramjet.internal.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.internal.cli.shell.UsageException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static Options parse(String... arguments) {
        return Options.parse(List.of(arguments));
    }

    @ParameterizedTest
    @CsvSource({
        "-rRc, --input-type=raw --output-type=raw --compact",
        "-so csv, --slurp --output-type=csv",
        "-socsv, --slurp --output-type=csv",
        "-o=csv, --output-type=csv",
        "-nc, --no-stdin --compact",
        "-c --no-compact, --no-compact",
        "--headers=false, --no-headers",
        "--headers false -sc false, --slurp --no-headers --no-compact",
        "-pR -o csv, --output-type=csv --output-type=raw --output-type=pretty",
        "-pD0, --output-type=pretty --pretty-depth=0",
    })
    void readsEverySpelling(String line, String meaning) {
        assertThat(parse(line.split(" "))).hasToString(meaning);
    }

    @ParameterizedTest
    @CsvSource({
        "-o, needs a value",
        "--output --js, needs a value",
        "-o tabel, did you mean 'table'",
        "-cx, -x in '-cx'",
        "--threads 0, from 1",
        "--skip-lines -1, from 0",
        "--csv-delimiter ab, one character",
        "-D deep, whole number",
        "--no-js=1, takes no value",
        "--radians, ramjet fit",
        "-n --input a, cannot go with",
    })
    void refusesAWrongCall(String line, String words) {
        assertThatThrownBy(() -> parse(line.split(" ")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aStageMayStartWithADash() {
        assertThat(parse("-> it", "-c", "- 1", "--> 2", "--", "-x").stages())
                .containsExactly("-> it", "- 1", "--> 2", "-x");
    }

    @Test
    void fitIsACommandOnlyBeforeTheStages() {
        assertThat(parse("--js", "fit").isFit()).isTrue();
        assertThat(parse("id", "fit").isFit()).isFalse();
        assertThat(parse("--", "fit").isFit()).isFalse();
    }

    @Test
    void theInputTypeFollowsTheFileNames() {
        assertThat(parse("--input", "A.CSV", "--input", "*.csv.gz").inputType()).isEqualTo(InputType.CSV);
        assertThat(parse("--input", "a.tsv").inputType()).isEqualTo(InputType.TSV);
        assertThat(parse("--input", "a.csv", "-r").inputType()).isEqualTo(InputType.RAW);
        assertThat(parse("--input", "a.csv", "--input", "b").inputType()).isEqualTo(InputType.JSON);
    }
}

package dev.ramjet.internal.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "pretty", "raw", "csv", "tsv", "table", "markdown"})
    void aStreamedListPrintsAsAWholeOneDoes(String type) {
        String items = "{\"a\":1} {\"a\":[2,{}],\"b\":\"x\"} {}";
        for (String unslurp : new String[] {"--unslurp", "--no-unslurp"}) {
            assertThat(cli.run(items, "-s", unslurp, "-o", type, "--js", "map(x => x)")
                            .clean())
                    .isEqualTo(cli.run(items, "-s", unslurp, "-o", type, "--js", "xs => xs.splice(0)")
                            .clean())
                    .isNotBlank();
        }
    }

    @Test
    void undefinedIsAWordExceptInCompactOutputOfJavaScript() {
        assertThat(cli.run("[] [1]", "-c", "head").clean()).isEqualTo("undefined\n1\n");
        assertThat(cli.run("[] [1]", "--js", "head").clean()).isEqualTo("undefined\n1\n");
        assertThat(cli.run("[] [1]", "--js", "-c", "head").clean()).isEqualTo("1\n");
    }

    @Test
    void theLastRowOfALongListStillWidensTheHeader() {
        String out = cli.run("{\"a\":\"é\"}\n".repeat(100_000) + "{\"b\":2}", "-s", "-o", "csv")
                .clean();
        assertThat(out.equals("a,b\n" + "é,\n".repeat(100_000) + ",2\n")).isTrue();
    }

    @Test
    void formulasAreKeptWithOneWarningOrNeutralised() {
        String input = "[{\"=h\":\"=1+1\",\"b\":\"@x\",\"c\":\"\\t-2+3\",\"d\":[\"+a\"]}]";
        Cli.Result exact = cli.run(input, "-o", "csv");
        assertThat(exact.out()).isEqualTo("=h,b,c,d\n=1+1,@x,\t-2+3,+a\n");
        assertThat(exact.message(0)).contains("--spreadsheet").hasLineCount(1);
        assertThat(cli.run(input, "-o", "csv", "--spreadsheet").clean())
                .isEqualTo("\"'=h\",b,c,d\n\"'=1+1\",\"'@x\",\"'\t-2+3\",\"'+a\"\n");
    }

    @Test
    void signedNumbersAreNotFormulas() {
        assertThat(cli.run("[[-1,\"-2.5\",\"+3\",\"-1,5\",\"-1e-3\",\"-4%\",\"-\"]]", "-o", "tsv", "--spreadsheet")
                        .clean())
                .isEqualTo("-1\t-2.5\t+3\t-1,5\t-1e-3\t-4%\t-\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pretty", "table", "markdown"})
    void controlCharactersAreShownNotSent(String type) {
        String out = cli.run("[{\"k\\u001b\":\"\\u001b[2J\\u009b\\r\\u0007\\u202e\"}]", "-o", type)
                .clean();
        assertThat(out.replace("\n", ""))
                .doesNotContainPattern("[\\p{Cc}\\u202e]")
                .contains("2J");
    }

    @Test
    void markdownCellsAreText() {
        String input = "[{\"a_b\":\"x|y\\n<b>*z*</b>\",\"n\":\"[l](u) _e_ `c` &amp;\\\\\"}]";
        assertThat(cli.run(input, "-c", "-o", "markdown").clean()).isEqualTo("""
                        | a_b | n |
                        | --- | --- |
                        | x\\|y<br>&lt;b&gt;\\*z\\*&lt;/b&gt; | \\[l\\](u) \\_e\\_ \\`c\\` &amp;amp;\\\\ |
                        """);
    }

    @Test
    void markdownTablesAreAlignedAndApart() {
        assertThat(cli.run("{\"東京\":1} [[1,2]]", "-o", "markdown").clean()).isEqualTo("""
                        | key  | value |
                        | ---- | ----- |
                        | 東京 | 1     |

                        |     |     |
                        | --- | --- |
                        | 1   | 2   |
                        """);
    }

    @Test
    void aTableDropsNothing() {
        assertThat(cli.run("[{\"a.b\":1,\"a\":{\"b\":2}},3] [[{\"k\":4}]]", "-c", "-o", "table")
                        .clean())
                .contains(
                        "│ a.b │ a.b_2 │ value │",
                        "│ 1   │ 2     │       │",
                        "│     │       │ 3     │",
                        "│ {\"k\":4} │");
    }

    @ParameterizedTest
    @CsvSource({
        "abc, 3",
        "東京, 4",
        "e\u0301, 1",
        "🍵, 2",
        "❤\uFE0F, 2",
        "👍🏽, 2",
        "👩\u200D💻, 2",
        "🇳🇴, 2",
        "ｱ, 1",
        "✅, 2"
    })
    void widthsAreThoseOfATerminal(String text, int columns) {
        assertThat(DisplayWidth.of(text)).isEqualTo(columns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "[new Set([1]), new Map([['a', {}]])] | [ Set(1) { 1 }, Map(1) { 'a' => {} } ]",
                "[-0, NaN, new Date(0), /a/g] | [ -0, NaN, 1970-01-01T00:00:00.000Z, /a/g ]",
                "[function f() {}, Promise.resolve(1)] | [ [Function: f], Promise { 1 } ]",
                "(a => (a.push(a), a))([1]) | <ref *1> [ 1, [Circular *1] ]",
                "'ab'.match(/b/) | [ 'b', index: 1, input: 'ab', groups: undefined ]",
                "'\\ud83d\\x7f' | '\\uD83D\\x7F'",
            })
    void prettyShowsWhatJsonCannot(String expression, String shown) {
        assertThat(cli.run("", "-np", "--js", "() => " + expression).clean()).isEqualTo(shown + "\n");
    }
}

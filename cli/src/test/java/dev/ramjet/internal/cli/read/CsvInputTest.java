package dev.ramjet.internal.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvInputTest {
    private static final String ROWS = "[{'name':'Åsa','qty':'1'},{'name':'Bo, Jr','qty':'2'}]";

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli.Result read(String text, String... more) {
        return cli.run(
                text,
                Stream.concat(Stream.of("-c", "-i", "csv"), Stream.of(more)).toArray(String[]::new));
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"') + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,qty\nÅsa,1\n\"Bo, Jr\",2",
                "name,qty\rÅsa,1\r\"Bo, Jr\",2\r",
                "\uFEFFsep=|\r\nname|qty\r\nÅsa|1\r\nBo, Jr|2\r\n",
                "\"sep=;\"\nname;qty\nÅsa;1\nBo, Jr;2\n",
                "name;qty\nÅsa;1\nBo, Jr;2\n",
                "\"name\";\"qty\"\n\"Åsa\";\"1\"\n\"Bo, Jr\";\"2\"\n",
                "name\tqty\nÅsa\t1\nBo, Jr\t2\n",
                "\n,\nname,qty\n,\nÅsa,1\n\"\",\"\"\n  \n\"Bo, Jr\",2\n,\n",
                "name,qty,,\nÅsa,1,,\n\"Bo, Jr\",2,,\n",
                "name,qty\nÅsa,1\n \"Bo, Jr\" ,2\n",
            })
    void readsWhatSpreadsheetsSave(String text) {
        assertThat(read(text).clean()).isEqualTo(json(ROWS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void readsOtherEncodings(String encoding) {
        byte[] bytes = "name,qty\r\nÅsa,1\r\n\"Bo, Jr\",2\r\n".getBytes(Charset.forName(encoding));
        assertThat(cli.run(bytes, "-c", "-i", "csv").out()).isEqualTo(json(ROWS));
        assertThat(cli.run(bytes, "-c", "-i", "csv", "--encoding", encoding).clean())
                .isEqualTo(json(ROWS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Stock list\n", "Stock list,\n,\n", "Stock\n", "Stock list\nAs of May\n\n"})
    void skipsATitleWithAWarning(String title) {
        Cli.Result result = read(title + "name,qty\nÅsa,1\n\"Bo, Jr\",2\n");
        assertThat(result.out()).isEqualTo(json(ROWS));
        assertThat(result.message(0)).contains("line 1", "Stock", "--skip-lines");
    }

    @Test
    void findsTheDelimiterBeneathATitle() {
        assertThat(read("Stock, May\nname;qty\nÅsa;1\nBo, Jr;2\n").out()).isEqualTo(json(ROWS));
    }

    @Test
    void warnsOfWhatMayBeATitleButKeepsIt() {
        Cli.Result result = read("Sales by year\n2023,2024\n1,2\n");
        assertThat(result.out()).startsWith("[{\"Sales by year\":\"2023\",\"field2\":\"2024\"}");
        assertThat(result.message(0)).contains("use --skip-lines N");
        assertThat(read("Sales by year\n2023,2024\n1,2\n", "--skip-lines", "1").clean())
                .isEqualTo(json("[{'2023':'1','2024':'2'}]"));
    }

    @Test
    void oneColumnIsNotSplitAtSemicolonsInItsCells() {
        assertThat(read("tags\na;b\nc;d\n").clean()).isEqualTo(json("[{'tags':'a;b'},{'tags':'c;d'}]"));
    }

    @Test
    void saysWhenTwoDelimitersFit() {
        assertThat(read("a,b;c\n1,2;3\n").message(0)).contains("commas and semicolons", "--csv-delimiter");
    }

    @Test
    void madeUpNamesNeverOverwriteAColumn() {
        assertThat(read("v,v,v_2,field6,\n1,2,3,4,5,6\n").clean())
                .isEqualTo(json("[{'v':'1','v_3':'2','v_2':'3','field6':'4','field5':'5','field6_2':'6'}]"));
    }

    @Test
    void locatesBrokenQuoting() {
        assertThat(read("a,b\n\"x\ny\",\"open\n2,3\n").message(3)).contains("line 3, column 4, field b", "not closed");
        assertThat(read("a,b\n1,2\n3,\"x\"y\n").message(3)).contains("line 3, column 3, field b", "closing quote");
        assertThat(read("a,b\n1,\"").message(3)).contains("not closed");
        assertThat(cli.run("a\tb\n\"open\t1\n\"x\" y\t2\n", "-i", "tsv").message(3))
                .contains("line 2");
    }

    @Test
    void readsRowsBeyondTheSampleAndOnlyTheColumnsNeeded() {
        String text = "skip me\n".repeat(300) + "a;b\n" + "x;2\n".repeat(50_000);
        assertThat(read(text, "--skip-lines", "300", "--infer-types", "pluck \\b", "sum")
                        .clean())
                .isEqualTo("100000\n");
        assertThat(read(text + "\"", "--skip-lines", "300", "length").message(3))
                .contains("line 50302");
    }

    @Test
    void aCellMayExceedFastCsvsDefaultLimit() {
        assertThat(read("a\n\"" + "x".repeat(17 << 20) + "\"\n", ".0.a.length").clean())
                .isEqualTo((17 << 20) + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "12 -3.50 0 .5 1e3 1.5E-7 +2.5 | 12,-3.5,0,0.5,1000,1.5e-7,2.5",
                "TRUE false yes | true,false,'yes'",
                "007 1234567890123456789 +4712345678 0E8 1e999 | '007','1234567890123456789','+4712345678','0E8','1e999'",
                "NaN 0x1F 1.2.3 10.100.200.250 2024-01-31 - | 'NaN','0x1F','1.2.3','10.100.200.250','2024-01-31','-'",
                "1,5 1.234 -1.234,56 0,125 | 1.5,1234,-1234.56,0.125",
                "1,234.5 1,234 1.234 | 1234.5,1234,1.234",
                "1.234 | 1.234",
                "(1.50) 2.5- −3 ４２ (1) 1990- | -1.5,-2.5,-3,42,'(1)','1990-'",
            })
    void infersTypesColumnByColumn(String cells, String values) {
        String text = "v\n\"" + cells.replace(" ", "\"\n\"") + "\"\n";
        assertThat(read(text, "--infer-types", "pluck \\v").clean()).isEqualTo(json("[" + values + "]"));
    }

    @Test
    void aCommaThatCouldBeEitherIsDecimalOnlyBetweenSemicolons() {
        assertThat(read("a;b\n1,234;x\n", "--infer-types", ".0.a").clean()).isEqualTo("1.234\n");
        Cli.Result result = read("a,b\n\"1,234\",x\n", "--infer-types", ".0.a");
        assertThat(result.out()).isEqualTo("\"1,234\"\n");
        assertThat(result.message(0)).contains("line 2", "1,234");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv"})
    void whatIsWrittenIsReadBack(String type) {
        SplittableRandom random = new SplittableRandom(7);
        String[] pieces = {"a", ",", ";", "\\t", "\\\"", "\\n", "\\r", " ", "'", "é", "#", "🍵"};
        for (int width = 1; width <= 3; width++) {
            StringJoiner rows = new StringJoiner(",", "[", "]\n");
            for (int row = 0; row < 300; row++) {
                StringJoiner cells = new StringJoiner(",", "[", "]");
                for (int column = 0; column < width; column++) {
                    StringBuilder cell = new StringBuilder(column == 1 ? "x" : "");
                    random.ints(random.nextInt(5), 0, pieces.length).forEach(i -> cell.append(pieces[i]));
                    cells.add("\"" + cell + "\"");
                }
                rows.add(cells.toString());
            }
            String written = cli.run(rows.toString(), "-o", type).clean();
            assertThat(cli.run(written, "-c", "-i", type, "--no-headers", "--csv-delimiter", ",")
                            .clean())
                    .isEqualTo(rows.toString());
        }
    }
}

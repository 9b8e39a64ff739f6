package dev.ramjet.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonParser;

class JsonInputTest {
    private static List<String> elements(JsonCursor cursor, List<String> into) {
        JsonParser parser = cursor.parser();
        while (cursor.next()) {
            StringBuilder text = new StringBuilder(parser.getString());
            for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
                open += parser.nextToken().isStructStart()
                        ? 1
                        : parser.currentToken().isStructEnd() ? -1 : 0;
                text.append(parser.getString());
            }
            into.add(text.toString());
        }
        return into;
    }

    private static List<String> read(byte[] json, JsonPath path) {
        return new JsonInput(Input.of(json, "in"), path).read(cursor -> elements(cursor, new ArrayList<>()));
    }

    private static List<String> read(String json, JsonPath path) {
        return read(json.getBytes(UTF_8), path);
    }

    @ParameterizedTest
    @CsvSource({"*, [{n1}{d{n2}}] 3", "r.1.d, {n2}", "r.*.n, 1", "r..n, 1 2", ".n, 1 2 3", "x.*, ''", "n.*, ''"})
    void selectsByPath(String path, String expected) {
        List<String> found = read("{\"r\":[{\"n\":1},{\"d\":{\"n\":2}}],\"n\":3}", JsonPath.parse(path));
        assertThat(String.join(" ", found)).isEqualTo(expected);
    }

    @Test
    void refusesAPathThatCanSelectNothing() {
        assertThatThrownBy(() -> JsonPath.parse("a.")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void readsOneArrayOrElseTheTopLevelValues() {
        assertThat(read(" [1,[2]] ", JsonPath.ELEMENTS)).containsExactly("1", "[2]");
        assertThat(read("1 [2]", JsonPath.ELEMENTS)).containsExactly("1", "[2]");
        assertThat(read("", JsonPath.ELEMENTS)).isEmpty();
        assertThat(read("[\"]\"]\n[2]", JsonPath.ELEMENTS_OR_ARRAYS)).containsExactly("[]]", "[2]");
        assertThat(read("[[1],[2]]\n", JsonPath.ELEMENTS_OR_ARRAYS)).containsExactly("[1]", "[2]");
        assertThatThrownBy(() -> read("[1]\n[2]", JsonPath.ELEMENTS)).hasMessageContainingAll("line 2", "follows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a":[1,2      | column 10, field a[1]: the JSON ends in the middle of an array
            "open          | column 6: the JSON ends in the middle of a string
            {"é":1,}       | column 8, field é: invalid JSON: expected a key in double quotes but found '}'
            {'a':1}        | column 2: invalid JSON: expected a key in double quotes but found a single quote
            [1,]           | column 4, field [1]: invalid JSON: expected a value but found ']'
            [1 2]          | column 4, field [1]: invalid JSON: expected ',' or ']' but found '2'
            {"a":NaN}      | field a: invalid JSON: 'NaN' is not a JSON number
            {"a":yes}      | field a: invalid JSON: 'yes' is not a value; text needs double quotes
            [1}            | invalid JSON: expected ']' but found '}'
            }              | invalid JSON: '}' closes nothing
            // note        | invalid JSON: comments are not allowed
            007            | invalid JSON: a number cannot start with a zero
            1.e3           | invalid JSON: a number is malformed
            "\\q"          | invalid JSON: a backslash cannot be followed by 'q'
            """)
    void saysWhatIsWrongAndWhere(String json, String message) {
        assertThatThrownBy(() -> read("1\r2\r\n" + json, JsonPath.VALUES))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in, line 3, column ")
                .hasMessageEndingWith(message);
    }

    @Test
    void namesThePlaceOfABadByteFarIntoALine() {
        String before = "1\n{\"a\":\"" + "\u00C3\u00A9".repeat(100_000);
        assertThatThrownBy(() -> read((before + "\u00E9\"}").getBytes(ISO_8859_1), JsonPath.VALUES))
                .hasMessageStartingWith("in, line 2, column 100007, field a: the byte 0xE9");
    }

    @Test
    void countsTheReturnBeforeABadByte() {
        assertThatThrownBy(() -> read("1\r\u00A9".getBytes(ISO_8859_1), JsonPath.VALUES))
                .hasMessageStartingWith("in, line 2, column 1:");
    }

    @Test
    void readsUpToTheLimitsAndNamesThem() {
        assertThat(read('"' + "x".repeat(50_000_000) + '"', JsonPath.VALUES)
                        .get(0)
                        .length())
                .isEqualTo(50_000_000);
        assertThat(read("[".repeat(2000) + "]".repeat(2000), JsonPath.VALUES)).hasSize(1);
        assertThatThrownBy(() -> read("[".repeat(2001), JsonPath.VALUES)).hasMessageContaining("2,000 levels");
        assertThatThrownBy(() -> read("1".repeat(10_001), JsonPath.VALUES)).hasMessageContaining("10,000 digits");
        assertThatThrownBy(() -> read("{\"" + "k".repeat(1_100_000) + "\":1}", JsonPath.VALUES))
                .hasMessageContaining("1,000,000 bytes");
    }

    @ParameterizedTest
    @CsvSource({"1, UTF-8", "4, UTF-8", "4, UTF-16LE"})
    void answersEachLineOfAPipeThatStaysOpen(int threads, String encoding) throws Exception {
        List<String> seen = new ArrayList<>();
        Input input = Input.of(new Trickle("1\n{}\r3\r".getBytes(encoding), 5, true), "in");
        assertThatThrownBy(() -> new JsonInput(input, JsonPath.VALUES)
                        .scan(threads, part -> elements(part, new ArrayList<>()), seen::addAll, rest -> {
                            elements(rest, seen);
                        }))
                .isInstanceOf(AssertionError.class);
        assertThat(seen).containsExactly("1", "{}", "3");
    }

    @Test
    void skipsAndReportsBadLines() {
        List<Long> lines = new ArrayList<>();
        byte[] json = "1\r\n{\"a\":\n2\r3 x\n\"\u00E9\"\n\n4\n[".getBytes(ISO_8859_1);
        JsonInput input = new JsonInput(Input.of(json, "in"), JsonPath.VALUES, bad -> lines.add(bad.line()));
        List<String> kept = input.read(cursor -> {
            List<String> found = new ArrayList<>();
            while (cursor.next()) found.add(cursor.parser().getString() + "@" + cursor.line());
            return found;
        });
        assertThat(kept).containsExactly("1@1", "2@3", "4@7");
        assertThat(lines).containsExactly(2L, 4L, 5L, 8L);
    }

    @Test
    void stopsReadingWhenTheMergeSaysSo() {
        List<String> seen = new ArrayList<>();
        new JsonInput(Input.of(("1\n".repeat(1000) + "oops").getBytes(UTF_8), "in"), JsonPath.VALUES)
                .scan(3, 16, part -> elements(part, new ArrayList<>()), part -> !seen.addAll(part), rest -> {
                    elements(rest, seen);
                });
        assertThat(seen).hasSize(8);
    }

    @Test
    void parallelRunsHaveTheElementsAndErrorsOfSequentialOnes() {
        String[] pieces = {"{\"a\":1}", "[2,3]", "\"é\\n\"", "45", "null", "[" + "6,".repeat(40) + "7]"};
        String[] rare = {"[\n8\n]", "{\"a\":", "]", "\"open", "[\n[9]\n,\n[10]\n]"};
        String[] ends = {"\n", "\n", "\r\n", "\r", " ", "\n\n"};
        SplittableRandom random = new SplittableRandom(7);
        for (int run = 0; run < 600; run++) {
            StringBuilder json = new StringBuilder();
            for (int i = random.nextInt(60); i > 0; i--) {
                String[] from = random.nextInt(30) == 0 ? rare : pieces;
                json.append(from[random.nextInt(from.length)]).append(ends[random.nextInt(ends.length)]);
            }
            byte[] bytes = json.toString().getBytes(UTF_8);
            JsonPath path = run % 3 == 0 ? JsonPath.parse("*") : JsonPath.VALUES;
            assertThat(outcome(Input.of(new Trickle(bytes, run, false), "in"), path, 3, 4 + random.nextInt(60)))
                    .as(json.toString())
                    .isEqualTo(outcome(Input.of(bytes, "in"), path, 1, 1));
        }
    }

    private static List<String> outcome(Input input, JsonPath path, int threads, int chunkSize) {
        List<String> seen = new ArrayList<>();
        try {
            new JsonInput(input, path)
                    .scan(
                            threads,
                            chunkSize,
                            part -> elements(part, new ArrayList<>()),
                            part -> seen.addAll(part) || part.isEmpty(),
                            rest -> elements(rest, seen));
        } catch (InputException e) {
            seen.add(e.getMessage());
        }
        return seen;
    }
}

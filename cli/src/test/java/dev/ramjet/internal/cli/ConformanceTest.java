package dev.ramjet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.builtin.JsonText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Commands with the results that ramda-cli 6 gives, and those where Ramjet does better on purpose. */
class ConformanceTest {
    @TempDir
    Path folders;

    @TestFactory
    Stream<DynamicTest> answersAsRamdaCliDoes() throws IOException {
        return cases("cli.jsonl");
    }

    @TestFactory
    Stream<DynamicTest> losesNothingWhereRamdaCliDoes() throws IOException {
        return cases("cli-better.jsonl");
    }

    private Stream<DynamicTest> cases(String file) throws IOException {
        try (InputStream resource = getClass().getResourceAsStream("/conformance/" + file)) {
            return new String(resource.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> (Map<?, ?>) JsonText.parse(line))
                    .map(each -> DynamicTest.dynamicTest((String) each.get("id"), () -> check(each)));
        }
    }

    private void check(Map<?, ?> expected) throws IOException {
        Cli cli = new Cli(Files.createTempDirectory(folders, "home"));
        if (expected.get("files") instanceof Map<?, ?> files) {
            files.forEach((name, text) -> cli.file((String) name, (String) text));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(
                expected.get("stdin_base64") instanceof String encoded
                        ? Base64.getDecoder().decode(encoded)
                        : ((String) expected.get("stdin")).getBytes(UTF_8));
        if (expected.containsKey("stdin_stays_open")) {
            in = new SequenceInputStream(in, endingOnceWritten(out, (String) expected.get("stdout")));
        }

        Cli.Result result = cli.run(in, out, strings(expected.get("args")));

        String about = expected.get("id") + " " + expected.get("args") + " gave " + result;
        if (expected.get("exit") instanceof Number status) {
            assertThat(result.status()).as(about).isEqualTo(status.intValue());
        } else {
            assertThat(result.status()).as(about).isBetween(2, 4);
        }
        for (String stream : List.of("stdout", "stderr")) {
            String text = stream.equals("stdout") ? result.out() : result.err();
            if (expected.get(stream) instanceof String exact) {
                boolean cutShort = stream.equals("stdout") && expected.containsKey("pipe_to");
                assertThat(cutShort ? text.substring(0, exact.length()) : text)
                        .as(about)
                        .isEqualTo(exact);
            }
            for (String word : strings(expected.get(stream + "_has"))) {
                assertThat(text).as(about).containsIgnoringCase(word);
            }
        }
    }

    /** Stands for a pipe that stays open: a reader that comes here before the output has left would hang. */
    private static InputStream endingOnceWritten(ByteArrayOutputStream out, String expected) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                if (!out.toString(UTF_8).equals(expected)) throw new IOException("the output was held back");
                return -1;
            }
        };
    }

    private static String[] strings(Object list) {
        return list == null ? new String[0] : ((List<?>) list).toArray(String[]::new);
    }
}

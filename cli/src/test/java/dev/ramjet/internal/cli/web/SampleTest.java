package dev.ramjet.internal.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SampleTest {
    private static final String RECORD = "{\"id\":1234567890123456789,\"tags\":[\"" + "x".repeat(200) + "\",-0.0]}";

    @Test
    void takesWholeValuesAndLeavesAllTheInputToBeReadAgain() throws Exception {
        byte[] input = (RECORD + "\n").repeat(20_000).getBytes(UTF_8);
        Replay replay = new Replay(new ByteArrayInputStream(input));
        Sample.Snapshot sample = read(replay.first());
        assertThat(sample.state()).isEqualTo(Sample.State.FIRST_VALUES);
        assertThat(sample.json().lines().toList())
                .hasSize(sample.values())
                .hasSizeLessThan(10_000)
                .containsOnly(RECORD);
        assertThat(replay.again().readAllBytes()).isEqualTo(input);
    }

    @Test
    void cutsALargeValueBetweenTheItemsOfItsOutermostList() throws Exception {
        Sample.Snapshot sample = read("{\"rows\":[" + (RECORD + ",").repeat(20_000) + "0]}");
        assertThat(sample.state()).isEqualTo(Sample.State.CUT_VALUE);
        List<?> rows = Message.parse(sample.json().getBytes(UTF_8)).list("rows");
        assertThat(rows).hasSizeBetween(1000, 10_000);
        assertThat(rows.get(rows.size() - 1)).isEqualTo(rows.get(0));
    }

    @Test
    void followsThePath() throws Exception {
        assertThat(read("{\"a\":{\"b\":[1]}}", "-P", "a.$*").json()).isEqualTo("{\"value\":[1],\"key\":\"b\"}\n");
    }

    @Test
    void keepsWhatComesBeforeAFaultAndNamesIt() throws Exception {
        Sample.Snapshot sample = read("1\n2\n{]");
        assertThat(sample.state()).isEqualTo(Sample.State.BROKEN);
        assertThat(sample.json()).isEqualTo("1\n2\n");
        assertThat(sample.notes()).contains("line 3");
    }

    private static Sample.Snapshot read(String input, String... arguments) throws InterruptedException {
        return read(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
    }

    private static Sample.Snapshot read(InputStream input, String... arguments) throws InterruptedException {
        Sample sample =
                new Sample(Options.parse(List.of(arguments)), Shell.system().withInput(input));
        while (sample.snapshot().state() == Sample.State.READING) Thread.sleep(10);
        return sample.snapshot();
    }
}

package dev.ramjet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.shell.Shell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @Test
    void eachKindOfFailureHasItsStatus() {
        assertThat(cli.run("1", "--compcat").message(2)).contains("did you mean '--compact'");
        assertThat(cli.run("1", "map (").message(2)).contains("stage 1", "^");
        assertThat(cli.run("1", "inc", "revrse").message(2)).contains("stage 2", "reverse");
        assertThat(cli.run("", "add 1, 2").message(2)).contains("must be a function", "3");
        assertThat(cli.run("1", "-P", "a.").message(2)).contains("'a.'");
        assertThat(cli.run("1", "--encoding", "klingon").message(2)).contains("klingon");
        assertThat(cli.run("1\n{\"a\":nope}").message(3)).contains("standard input, line 2, column");
        assertThat(cli.run("{}", ".a.b").message(4)).contains("stage 1", "undefined");
        assertThat(cli.run("1", "--js", "x => Promise.reject(new Error('late'))")
                        .message(4))
                .contains("late");
    }

    @Test
    void resultsBeforeAFailureArePrinted() {
        Cli.Result result = cli.run("{\"a\":{\"b\":1}} {}", ".a.b");
        assertThat(result.out()).isEqualTo("1\n");
        assertThat(result.status()).isEqualTo(4);
    }

    @Test
    void runawayRecursionAndCyclesEndInAMessage() {
        assertThat(cli.run("1", "--js", "function f(x) { return f(x) + 1 }").message(4))
                .contains("recursion");
        String cycle = "x => { x.self = x; return x }";
        assertThat(cli.run("{}", "--js", cycle).message(4)).contains("circular");
        assertThat(cli.run("{}", "--js", cycle, "-o", "table").message(4)).contains("contains itself");
    }

    @Test
    void tooManyStagesAreRefused() {
        assertThat(cli.run("0", Collections.nCopies(1000, "inc").toArray(String[]::new))
                        .clean())
                .isEqualTo("1000\n");
        assertThat(cli.run("0", Collections.nCopies(1001, "inc").toArray(String[]::new))
                        .message(2))
                .contains("limit");
    }

    @Test
    void aFailedWriteIsNeverSuccess() {
        for (String stage : new String[] {"x => x", "x => { console.log(x); process.exit(0) }"}) {
            Cli.Result result = cli.run(input("1"), failing("No space left on device"), "--js", stage);
            assertThat(result.message(5)).contains("standard output", "No space left");
        }
        assertThat(cli.run(input(""), failing("No space left on device"), "--help")
                        .status())
                .isEqualTo(5);
    }

    @Test
    void aClosedPipeEndsEndlessInputQuietly() {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return position++ % 2 == 0 ? '1' : '\n';
            }
        };
        assertThat(cli.run(endless, failing("Broken pipe"), "inc").clean()).isEmpty();
    }

    @Test
    void aListKeepsUpWithSlowInput() {
        CountDownLatch written = new CountDownLatch(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                written.countDown();
            }
        };
        InputStream slow = new ByteArrayInputStream("1\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                try {
                    if (available() == 0) {
                        assertThat(written.await(30, TimeUnit.SECONDS)).isTrue();
                    }
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
                return super.read(target, offset, length);
            }
        };
        assertThat(cli.run(slow, out, "-sc", "map inc").clean()).isEqualTo("[2]\n");
    }

    @Test
    void colourIsForTerminalsThatWantIt() {
        assertThat(cli.run("[1]", "-p").clean()).isEqualTo("[ 1 ]\n");
        assertThat(cli.onTerminal().run("[1]", "-p").clean()).isEqualTo("[ \033[33m1\033[39m ]\n");
        assertThat(cli.variable("NO_COLOR", "1").run("[1]", "-p").clean()).isEqualTo("[ 1 ]\n");
    }

    @Test
    void messagesDisarmControlCharactersInData() {
        assertThat(cli.run("\"\\u001b[2J\"", "-> throw new Error it").message(4))
                .contains("\\u001b[2J")
                .doesNotContain("\033");
    }

    @Test
    void helpDescribesAFunctionInEitherSpelling() {
        assertThat(cli.run("", "--help", "sort-by").clean())
                .startsWith("sortBy :: ")
                .isEqualTo(cli.run("", "-h", "sortBy").out());
        assertThat(cli.run("", "--help", "sortby").message(2)).contains("did you mean 'sortBy'");
    }

    @Test
    void helpCompletionAndManualNameEveryOption() throws IOException {
        String manual = Files.readString(Path.of("../docs/cli.md"));
        for (Option option : Option.values()) {
            assertThat(cli.run("", "--help").clean()).contains(option + " ");
            assertThat(cli.run("", "--completion", "bash").clean()).contains(option.toString());
            assertThat(cli.run("", "--completion", "zsh").clean()).contains("'*" + option);
            assertThat(manual).contains(option.toString());
        }
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        String version = cli.run("", "--version").clean().strip();
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + version + "</version>");
    }

    @Test
    void verboseShowsWhatLiveScriptBecame() {
        Cli.Result result = cli.run("[1]", "-vv", "-c", "map add 1");
        assertThat(result.out()).isEqualTo("[2]\n");
        assertThat(result.err()).contains("map(add(1))", "plan:");
    }

    @Test
    void explainReadsNoInput() {
        assertThat(cli.run("not json", "--explain", "-s", "pluck \\price", "sum")
                        .clean())
                .contains("price");
    }

    @Test
    void everyRehearsedCommandSucceeds() throws InterruptedException {
        assertThat(Rehearsal.run(Shell.system())).isZero();
    }

    private static InputStream input(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
    }
}

package dev.ramjet.internal.cli.host;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder);
    }

    @Test
    void ramjetsConfigWinsAndHasTheLibraryInScope() {
        cli.file(".config/ramda-cli.js", "exports.total = () => 0");
        cli.file(".config/ramjet.ls", "export total = pipe (pluck \\n), sum\n");
        assertThat(cli.run("[{\"n\":2},{\"n\":3}]", "total").clean()).isEqualTo("5\n");
    }

    @Test
    void configureCreatesTheFileAndOpensTheEditor() {
        assertThat(cli.run("", "-C").message(2)).contains("EDITOR");
        cli.variable("EDITOR", "echo 'exports.twice = multiply(2)' >>")
                .run("", "--configure")
                .clean();
        assertThat(cli.run("4", "twice").clean()).isEqualTo("8\n");
        assertThat(cli.variable("EDITOR", "false").run("", "-C").message(2)).contains("status 1");
    }

    @Test
    void aScriptRequiresFilesBesideIt() {
        cli.file(
                "lib/main.js",
                "#!/usr/bin/env ramjet\r\nconst {scale} = require('./scale');\r\nmodule.exports = scale;\r\n");
        cli.file("lib/scale.ls", "rates = require './rates.json'\nexport scale = (* rates.eur)\n");
        cli.file("lib/rates.json", "{\"eur\": 3}");
        assertThat(cli.run("2", "-f", "lib/main").clean()).isEqualTo("6\n");
        assertThat(cli.run("2", "-I", "lib/scale.ls", "scale.scale").clean()).isEqualTo("6\n");
    }

    @Test
    void aScriptFindsItsDataAsInNode() {
        cli.file("lib/words.txt", "one two");
        cli.file("lib/main.js", """
                const fs = require('fs'), path = require('node:path');
                const text = fs.readFileSync(path.join(__dirname, 'x/../words.txt'), 'utf8');
                module.exports = f => [text, fs.existsSync(f), path.dirname(f), path.basename(f, path.extname(f))];
                """);
        assertThat(cli.run("a/b.tar.gz", "-rR", "-f", "lib/main.js").clean()).isEqualTo("one two\nfalse\na\nb.tar\n");
    }

    @Test
    void exportedOptionsMayBeQuotedAndAreChecked() {
        cli.file("a.js", "module.exports = x => [[x, x]]; module.exports.opts = `-o csv --csv-delimiter ' '`");
        assertThat(cli.run("1", "-f", "a.js").clean()).isEqualTo("1 1\n");
        cli.file("b.js", "module.exports = x => x; module.exports.opts = '--slrup'");
        assertThat(cli.run("1", "-f", "b.js").message(2)).contains("b.js", "--slurp");
    }

    @Test
    void aScriptsFailureNamesItsLine() {
        cli.file("a.js", "module.exports = x =>\n  x.a.b;\n");
        assertThat(cli.run("{}", "-f", "a.js").message(4)).contains("a.js, line 2");
    }

    @Test
    void npmModulesAreRefusedByName() {
        assertThat(cli.run("1", "--import", "m=moment").message(2)).contains("moment", "npm");
        assertThat(cli.run("1", "--js", "require('moment').unix").message(4)).contains("moment", "npm");
    }

    @Test
    void javaOverloadsArePickedByTheValues() {
        String stage =
                "x => [M.abs(-2), M.abs(-2.5), M.multiplyExact(x, x), [255].map(Integer.toHexString), Integer.MAX_VALUE,"
                        + " S.format('%05d %s', 42, 'a'), S.join('-', ['a', 'b']), Long.parseLong('9007199254740993')]";
        Cli.Result result = cli.run(
                "100000",
                "-c",
                "--js",
                "-I",
                "M=java.lang.Math",
                "-I",
                "java.lang.Integer",
                "-I",
                "S=java.lang.String",
                "-I",
                "java.lang.Long",
                stage);
        assertThat(result.clean())
                .isEqualTo("[2,2.5,10000000000,[\"ff\"],2147483647,\"00042 a\",\"a-b\",9007199254740993]\n");
    }

    @Test
    void javaFailuresNameTheMethod() {
        assertThat(cli.run("\"x\"", "-I", "java.lang.Integer", "Integer.parse-int")
                        .message(4))
                .contains("Integer.parseInt", "NumberFormatException");
        assertThat(cli.run("1.5", "-I", "java.lang.Integer", "Integer.to-hex-string")
                        .message(4))
                .contains("expected (int), but got (1.5)");
    }

    @Test
    void aUsersClassComesFromTheClasspath() {
        cli.file("lib/Stats.java", """
                package acme;
                public class Stats {
                  public record Range(int low, int high) {}
                  public static Range range(java.util.List<Integer> xs) {
                    return new Range(java.util.Collections.min(xs), java.util.Collections.max(xs));
                  }
                }
                """);
        Path lib = folder.resolve("lib");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", lib.toString(), lib + "/Stats.java"))
                .isZero();
        assertThat(cli.run("[3,1,2]", "-c", "--classpath", "lib", "-I", "acme.Stats", "Stats.range")
                        .clean())
                .isEqualTo("{\"low\":1,\"high\":3}\n");
        assertThat(cli.run("1", "--classpath", "nowhere", "-I", "acme.Stats").message(2))
                .contains("nowhere");
    }

    @Test
    void consoleFillsInATemplate() {
        String stage = "x => console.log('%s is %d%% %j %i %s', 'a', '1.5', {a: 1}, 2.9)";
        assertThat(cli.run("1", "--js", stage).clean()).isEqualTo("a is 1.5% {\"a\":1} 2 %s\nundefined\n");
    }

    @Test
    void exitKeepsEarlierResultsAndCannotBeCaught() {
        Cli.Result result =
                cli.run("1 2 3", "--js", "x => { try { return x < 2 ? x : process.exit(9) } catch (e) { return 0 } }");
        assertThat(result).isEqualTo(new Cli.Result(9, "1\n", ""));
    }

    @Test
    void readFileDecodesAsInputDoes() {
        cli.file("note", "é".getBytes(UTF_16));
        assertThat(cli.run("\"note\"", "read-file").clean()).isEqualTo("\"é\"\n");
        assertThat(cli.run("\"none\"", "try-catch read-file, always 0").clean()).isEqualTo("0\n");
    }
}

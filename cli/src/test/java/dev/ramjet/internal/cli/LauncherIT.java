package dev.ramjet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Installation.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the whole process, as the distribution archive has them. */
class LauncherIT {
    private static final String ARCHIVES = "app/lib/cache/*.jsa";

    private static Installation installation;

    @BeforeAll
    static void twoFirstRunsAtOnceMakeOneArchive(@TempDir Path folder) throws Exception {
        installation = Installation.unpack(folder);
        assertThat(installation.shell(
                        "echo 1 | ./ramjet inc & echo 1 | ./ramjet inc; wait; ls " + ARCHIVES + " | grep -c ."))
                .isEqualTo(new Run(0, "2\n2\n1\n"));
    }

    @Test
    void theArchiveIsUsedFromAnyFolderAndHome() throws Exception {
        Run run = installation.shell("touch before; cd examples; HOME=$PWD RAMJET_OPTS=-Xlog:class+load ../ramjet -n"
                + " | grep 'cli.Main '; cd ..; find " + ARCHIVES + " -newer before");
        assertThat(run.output()).contains("shared objects file").hasLineCount(1);
    }

    @Test
    void anInstallThatCannotHoldTheArchiveKeepsItElsewhere() throws Exception {
        // A file in the folder's place stops root too, as permissions would not.
        String script = """
                mkdir -p 'my apps'/lib elsewhere; cp -R app/bin 'my apps'; cp app/lib/*.jar 'my apps'/lib
                touch 'my apps'/lib/cache
                echo 1 | XDG_CACHE_HOME=$PWD/elsewhere 'my apps'/bin/ramjet inc
                find elsewhere -name '*.jsa' -size +1 | grep -c .
                """;
        assertThat(installation.shell(script)).isEqualTo(new Run(0, "2\n1\n"));
    }

    @Test
    void aSpoiledArchiveOnlyCostsTime() throws Exception {
        String script = "a=$(echo " + ARCHIVES
                + "); mv \"$a\" good; echo junk > \"$a\"; echo 1 | ./ramjet inc; mv -f good \"$a\"";
        assertThat(installation.shell(script)).isEqualTo(new Run(0, "2\n"));
    }

    @Test
    void argumentsAndFileNamesAreUtf8UnderAnyLocale() throws Exception {
        String script =
                "echo '\"é\"' > 東.json; LC_ALL=C ./ramjet --input 東.json --js 'x => x + \"ü\" + process.env.LC_ALL'";
        assertThat(installation.shell(script)).isEqualTo(new Run(0, "\"éüC\"\n"));
    }

    @Test
    void outputToARedirectedStdoutAppends() throws Exception {
        assertThat(installation.shell("echo 1 > log; echo 2 | ./ramjet --output /dev/stdout >> log; cat log"))
                .isEqualTo(new Run(0, "1\n2\n"));
    }

    @Test
    void aClosedPipeIsQuiet() throws Exception {
        assertThat(installation.shell("yes 1 2>/dev/null | ./ramjet inc | head -n 1; exit ${PIPESTATUS[1]}"))
                .isEqualTo(new Run(0, "2\n"));
    }

    @Test
    void aFullHeapNamesTheWayOut() throws Exception {
        Run run = installation.shell("yes '{\"a\":[1]}' 2>/dev/null | RAMJET_OPTS=-Xmx32m ./ramjet -s reverse");
        assertThat(run.status()).as(run.output()).isEqualTo(4);
        assertThat(run.output()).contains("out of memory", "RAMJET_OPTS=-Xmx").doesNotContain("\tat ");
    }

    @Test
    void bashCompletesOptionsValuesAndFunctions() throws Exception {
        String script = """
                eval "$(./ramjet --completion bash)"
                offer() { COMP_WORDS=(ramjet "$@"); COMP_CWORD=$#; _ramjet; echo "${COMPREPLY[*]}"; }
                offer --sl; offer -o t; offer --output-type = m; offer sortW
                """;
        assertThat(installation.shell(script)).isEqualTo(new Run(0, "--slurp\ntsv table\nmarkdown\nsortWith\n"));
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        assertThat(installation.shell("JAVA_HOME=/nowhere ./ramjet"))
                .isEqualTo(new Run(2, "ramjet: JAVA_HOME is /nowhere, which has no bin/java\n"));
    }
}

package dev.ramjet.internal.cli;

import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.library.Library;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Runs typical commands, so that the launcher learns which classes belong in its class-data archive. */
public final class Rehearsal {
    private static final String RECORDS = """
            {"id":1,"name":"é","price":2.5,"tags":["a"],"at":{"x":null}}
            {"id":2,"name":"b","price":1e-7,"tags":[],"at":{"x":true}}
            """;

    private static final String CSV = "a,b\n1,\"x\"\n2.5,y\n";

    /** Each is an input, and then the arguments. */
    private static final List<List<String>> COMMANDS = List.of(
            List.of(RECORDS),
            List.of(RECORDS.repeat(5000), "-s", "filter (.price > 1)", "map (.id)", "sum"),
            List.of(RECORDS, "-c", ".name", "-> \"#it!\"", "(.to-upper-case!) >> length", "(+ 1)"),
            List.of(RECORDS, "-s", "filter (.price > 1)", "pluck \\id", "sum"),
            List.of(RECORDS, "-s", "sort-by (.id)", "take 1", "map pick <[ id name ]>", "-o", "table"),
            List.of(RECORDS, "-s", "group-by prop \\name", "map length", "to-pairs", "-o", "csv"),
            List.of(RECORDS, "-sp", "map (r) -> {r.id, n: [t for t in r.tags]}", "uniq", "reverse"),
            List.of(RECORDS, "-tR", "reject where-eq id: 1", "map (.name)", "take 5"),
            List.of(RECORDS, "-s", "-P", "tags.*", "count-by id", "-o", "markdown"),
            List.of("[1,2,3]", "-S", "--js", "map(x => x * 2)", "reduce((a, b) => [...a, b], [])"),
            List.of(RECORDS, "--js", "({name, tags}) => `${name.trim().replace(/a/g, '')} ${tags.join()}`"),
            List.of(RECORDS, "--js", "r => [Math.round(r.price), Object.keys(r), JSON.stringify(r), r.id.toFixed(1)]"),
            List.of("", "-n", "--js", "tap(console.log)", "() => Promise.resolve([process.env.X, parseInt('1')])"),
            List.of("a b\n", "-rR", "words"),
            List.of(CSV, "-i", "csv", "--infer-types", "map (.a)", "mean"),
            List.of(CSV.replace(',', '\t'), "-i", "tsv", "-o", "tsv"),
            List.of("{\"x\":1,\"y\":1,\"width\":2,\"height\":2,\"angle\":30}", "fit", "--outline", "0,0,9,9"),
            List.of("", "--help"));

    private Rehearsal() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.exit(run(Shell.system()));
    }

    /** Gives the status of the first command that fails, or 0. */
    static int run(Shell system) throws InterruptedException {
        WarmUp.run();
        // Loading a definition links its lambda, which the archive can then hold ready.
        Library.all().forEach(definition -> definition.arity());
        // No home, and so no config file: the user's code has no part in this.
        Map<String, String> environment = Map.of("HOME", "/dev/null");
        for (List<String> command : COMMANDS) {
            Shell shell = new Shell(
                    new ByteArrayInputStream(command.get(0).getBytes(StandardCharsets.UTF_8)),
                    OutputStream.nullOutputStream(),
                    system.err(),
                    environment,
                    system.directory(),
                    Shell.Terminals.NONE);
            int status = Main.execute(command.subList(1, command.size()), shell);
            if (status != Exit.OK) return status;
        }
        return Exit.OK;
    }
}

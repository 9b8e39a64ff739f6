package dev.ramjet.internal.cli.run;

import dev.ramjet.internal.cli.host.ExitRequest;
import dev.ramjet.internal.cli.host.Host;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.OutputFile;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.cli.write.Printer;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.stream.JsonSource;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.stream.Query;
import dev.ramjet.internal.stream.Source;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.value.JsObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command whose stages are loaded, ready to run. Closing it sends what is still buffered for stdout. */
public final class Job implements AutoCloseable {
    private final Shell shell;
    private final Outlet stdout;
    private final @Nullable Host host;
    private final Stages stages;
    private final Options options;

    private Job(Shell shell, Outlet stdout, @Nullable Host host, Stages stages) {
        this.shell = shell;
        this.stdout = stdout;
        this.host = host;
        this.stages = stages;
        this.options = stages.options();
    }

    /** Loads the config file, the imports and the stages, which can then reach files and the process. */
    public static Job load(Options options, Shell shell) {
        // First, so that a syntax error is found before any script has run.
        List<Expr> arguments = options.has(Option.FILE) ? List.of() : Stages.parse(options);
        Outlet stdout = new Outlet(shell.out(), "standard output");
        Host host = new Host(shell, stdout);
        Job job = null;
        try {
            job = new Job(shell, stdout, host, Stages.load(arguments, options, host));
            return job;
        } finally {
            // What a script logged before it failed still belongs to the user.
            if (job == null) stdout.close();
        }
    }

    /** Loads the stages alone, with no config file, script or import. They can reach nothing but their input. */
    public static Job confined(Options options, Shell shell) {
        return new Job(
                shell, new Outlet(shell.out(), "standard output"), null, Stages.compile(options, Scope.sandbox()));
    }

    /** The options, as changed by the {@code opts} that a script exports. */
    public Options options() {
        return options;
    }

    /** Where results go, unless {@code --output} names a file. */
    public Outlet stdout() {
        return stdout;
    }

    public List<Stage> stages() {
        return stages.list();
    }

    /** What the stages are applied to. */
    public Mode mode() {
        if (options.has(Option.TRANSDUCE)) return Mode.TRANSDUCE;
        return readsOneList() ? Mode.SLURP : Mode.EACH;
    }

    private boolean readsOneList() {
        return options.has(Option.STDIN)
                && (options.has(Option.SLURP) || options.inputType().isTabular());
    }

    /** The text of {@code --explain}. */
    public String explain() {
        return Query.plan(stages(), mode()).explain();
    }

    /** Runs the pipeline over the input, prints its results, and gives the exit status. */
    public int run() {
        warnOfIdleOptions();
        Optional<String> file = options.value(Option.OUTPUT);
        if (options.has(Option.EXPLAIN)) {
            stdout.text(explain().stripTrailing() + "\n");
            stdout.endResult();
        } else if (file.isEmpty() || file.get().equals("-")) {
            print(stdout, shell.terminals().out());
        } else {
            OutputFile.replace(shell.resolve(file.get()), stream -> {
                try (Outlet outlet = new Outlet(stream, file.get())) {
                    print(outlet, false);
                }
            });
        }
        return Exit.OK;
    }

    private void print(Outlet outlet, boolean onTerminal) {
        try (Inputs inputs = new Inputs(options, shell, stdout::flush);
                Printer printer = new Printer(options, shell, outlet)) {
            if (onTerminal) outlet.beforeWriting(inputs::hideProgress);
            Source source = source(inputs, JsonPath.VALUES);
            Query.plan(stages(), mode())
                    .run(mode() == Mode.TRANSDUCE && readsOneList() ? asOne(source) : source, printer);
            if (source instanceof JsonSource json && json.foundNothing()) warnOfIdlePath();
            if (host != null) host.honourExitCode();
        } catch (ExitRequest request) {
            // Only a success may replace the output file.
            if (request.status() != Exit.OK) throw request;
        }
    }

    /** Applies the stages to the list of all values: without {@code --json-path}, those at the path given. */
    public void runOnList(Inputs inputs, JsonPath otherwise, Output output) {
        Query.plan(stages(), Mode.SLURP).run(source(inputs, otherwise), output);
    }

    private Source source(Inputs inputs, JsonPath otherwise) {
        if (!options.has(Option.STDIN)) {
            return (wanted, receiver) -> {
                boolean unused = receiver.test(new JsObject());
            };
        }
        if (options.inputType() != InputType.JSON) return new RowSource(inputs);
        List<JsonInput> files = new ArrayList<>();
        for (Input input : inputs.all()) {
            files.add(inputs.json(input, otherwise));
        }
        int threads = options.count(Option.THREADS, Runtime.getRuntime().availableProcessors());
        return new JsonSource(files, threads, shell::warn);
    }

    /** As in ramda-cli, a transducer sees slurped input, and so CSV, as a single element. */
    private static Source asOne(Source source) {
        return (wanted, receiver) -> {
            List<@Nullable Object> all = new ArrayList<>();
            source.feed(Selection.ALL, all::add);
            boolean unused = receiver.test(all);
        };
    }

    /** ramda-cli passes over some of these, so they cannot be errors. */
    private void warnOfIdleOptions() {
        InputType type = options.inputType();
        if (options.has(Option.FILE)
                && !options.stages().isEmpty()
                && !options.stages().equals(List.of("identity"))) {
            shell.warn("--file gives the whole pipeline, so the stages in the arguments are not run");
        }
        warnUnless(type == InputType.JSON, Option.JSON_PATH, "JSON");
        warnUnless(type == InputType.JSON, Option.SKIP_INVALID, "JSON Lines");
        warnUnless(type.isTabular(), Option.INFER_TYPES, "CSV and TSV");
        warnUnless(type != InputType.JSON, Option.SKIP_LINES, "CSV, TSV and raw");
    }

    private void warnOfIdlePath() {
        options.value(Option.JSON_PATH)
                .ifPresent(path -> shell.warn("nothing in the input is at '" + path
                        + "'; a path is keys and * between dots, as in orders.*.id"));
    }

    private void warnUnless(boolean applies, Option option, String types) {
        if (!applies && options.has(option)) shell.warn(option + " applies to " + types + " input only");
    }

    @Override
    public void close() {
        stdout.close();
    }
}

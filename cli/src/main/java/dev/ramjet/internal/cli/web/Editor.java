package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.options.OutputType;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.run.Stages;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.JsObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * {@code ramjet --interactive}. The page sends its pipeline at each keystroke, and gets a {@link Preview} of it on a
 * {@link Sample} of the input. Its last request is run here, over all the input.
 */
public final class Editor {
    private final Options given;
    private final Sample sample;
    private final PreviewProcess previews;

    /** The pipeline as last edited, so that reloading the page loses nothing. */
    private volatile Options latest;

    private Editor(Options given, Sample sample, PreviewProcess previews) {
        this.given = given;
        this.sample = sample;
        this.previews = previews;
        this.latest = given;
    }

    /** Serves the page until it finishes, and gives the exit status. */
    public static int run(Options options, Shell shell) {
        refuse(
                options,
                List.of(Option.FILE, Option.IMPORT, Option.SPARK),
                "--interactive, whose pipelines reach nothing but their input");
        checkInput(options, shell);
        Replay stdin = new Replay(shell.in());
        Options chosen;
        try (PreviewProcess previews = new PreviewProcess()) {
            Options given = options.without(Option.INTERACTIVE, Option.OPEN);
            Editor editor = new Editor(given, new Sample(given, shell.withInput(stdin.first())), previews);
            try (Server server = new Server(
                    "editor.html",
                    Map.of("start", request -> editor.start(), "preview", editor::preview, "finish", editor::finish))) {
                chosen = editor.edited(server.awaitFinish(options, shell));
            }
        }
        try (Job job = Job.confined(chosen, shell.withInput(stdin.again()))) {
            return job.run();
        }
    }

    static void refuse(Options options, List<Option> refused, String command) {
        for (Option option : refused) {
            if (options.has(option)) throw new UsageException(option + " cannot be used with " + command);
        }
    }

    /** Where the data comes from and goes to, in words. */
    static JsObject places(Options options) {
        String source = options.has(Option.INPUT) ? String.join(", ", options.values(Option.INPUT)) : "standard input";
        return new JsObject()
                .with("source", options.has(Option.STDIN) ? source : "no input")
                .with(
                        "destination",
                        options.value(Option.OUTPUT)
                                .filter(name -> !name.equals("-"))
                                .orElse("standard output"));
    }

    static void checkInput(Options options, Shell shell) {
        if (options.has(Option.STDIN)
                && !options.has(Option.INPUT)
                && shell.terminals().in()) {
            throw new UsageException("--interactive needs input on stdin or with --input, or else --no-stdin");
        }
        for (String name : options.values(Option.INPUT)) {
            Path path = shell.resolve(name);
            if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
                throw new UsageException(
                        "--interactive reads its input twice, and " + name + " is not a file; pipe it to stdin");
            }
        }
    }

    private JsObject start() {
        Options options = latest;
        List<JsObject> functions = new ArrayList<>();
        for (Definition function : Library.all()) {
            functions.add(new JsObject()
                    .with("name", function.name())
                    .with("signature", function.signature())
                    .with("doc", function.doc())
                    .with("example", function.example())
                    .with("result", function.result()));
        }
        JsObject pipeline = new JsObject()
                .with("stages", options.stages())
                .with("js", options.has(Option.JS))
                .with("slurp", options.has(Option.SLURP))
                .with("transduce", options.has(Option.TRANSDUCE))
                .with("unslurp", options.has(Option.UNSLURP))
                .with("compact", options.has(Option.COMPACT))
                .with("outputType", options.outputType().name().toLowerCase(Locale.ROOT));
        return places(given)
                .with("pipeline", pipeline)
                .with("tabular", given.inputType().isTabular())
                .with("functions", functions);
    }

    /** The command line as given, with what the page may change. It can name no other option. */
    private Options edited(Message request) {
        Options options = given.without(Option.OUTPUT_TYPE).withStages(request.texts("stages"));
        for (Option flag : List.of(Option.JS, Option.SLURP, Option.TRANSDUCE, Option.UNSLURP, Option.COMPACT)) {
            options = request.flag(flag.name().toLowerCase(Locale.ROOT))
                    ? options.with(flag, "true")
                    : options.without(flag);
        }
        String type = request.text("outputType");
        return type.equals("json") && options.outputType() == OutputType.JSON
                ? options
                : options.with(Option.OUTPUT_TYPE, type);
    }

    private JsObject preview(Message request) {
        Options options = edited(request);
        latest = options;
        Sample.Snapshot data = sample.snapshot();
        JsObject preview = previews.run(argumentsOnSample(options), data)
                .with("command", Snippets.shellCommand(options))
                .with(
                        "sample",
                        new JsObject()
                                .with("state", data.state().name())
                                .with("values", data.values())
                                .with("notes", data.notes()));
        try {
            List<String> javaScript = Snippets.javaScript(options);
            return preview.with("javaScript", javaScript).with("annotation", Snippets.annotation(javaScript));
        } catch (SourceException | UsageException reportedByPreview) {
            return preview;
        }
    }

    /** The sample is plain JSON Lines, so the options that say how to read and where to write do not apply to it. */
    private static List<String> argumentsOnSample(Options options) {
        Options plain = options.without(
                Option.INPUT,
                Option.INPUT_TYPE,
                Option.JSON_PATH,
                Option.ENCODING,
                Option.SKIP_INVALID,
                Option.SKIP_LINES,
                Option.INFER_TYPES,
                Option.OUTPUT,
                Option.EXPLAIN);
        List<String> arguments = new ArrayList<>(plain.arguments());
        if (options.inputType().isTabular()) arguments.add(Option.SLURP.toString());
        arguments.add("--");
        arguments.addAll(options.stages());
        return arguments;
    }

    /** Refuses a pipeline that does not parse, while the page is still there to mend it. */
    private JsObject finish(Message request) {
        Stages.parse(edited(request));
        return new JsObject();
    }
}

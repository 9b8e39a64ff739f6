package dev.ramjet.internal.cli.web;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.internal.cli.fit.Check;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.OutputFile;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.cli.write.Printer;
import dev.ramjet.internal.value.JsObject;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** {@code ramjet fit --interactive}. The page draws and drags; the shapes and the verdict on them stay here. */
public final class FitEditor {
    private final Options options;
    private final Shell shell;
    private final Check check;
    private final Design design;

    private FitEditor(Job job, Shell shell, Replay stdin) {
        Options given = job.options();
        // Unless another type is asked for, a table is saved as the table that it was.
        boolean asRead = given.inputType().isTabular() && !given.has(Option.OUTPUT_TYPE);
        this.options = asRead ? given.with(Option.OUTPUT_TYPE, lowerCase(given.inputType())) : given;
        this.shell = shell;
        this.check = Check.of(given);
        this.design = Design.read(job, check, shell, stdin);
    }

    /** Serves the page until it finishes, writes the shapes, and gives the exit status of their verdict. */
    public static int run(Options options, Shell shell) {
        Editor.refuse(
                options, List.of(Option.SVG, Option.SPARK, Option.EXPLAIN, Option.TRANSDUCE), "fit --interactive");
        Editor.checkInput(options, shell);
        FitEditor editor;
        try (Job job = Job.load(options, shell)) {
            editor = new FitEditor(job, shell, new Replay(shell.in()));
        }
        Map<String, Server.Action> actions = Map.of(
                "start", request -> editor.start(),
                "edit", editor::edit,
                "download", request -> editor.download(),
                "finish", request -> editor.finish());
        try (Server server = new Server("fit.html", actions)) {
            server.awaitFinish(options, shell);
        }
        if (editor.file().isEmpty()) editor.write(shell.out(), "standard output", shell);
        return editor.design.verdict().fits() ? Exit.OK : Exit.DOES_NOT_FIT;
    }

    private JsObject start() {
        Bounds outline = check.outline();
        return Editor.places(options)
                .with(
                        "outline",
                        new JsObject()
                                .with("minX", outline.minX())
                                .with("minY", outline.minY())
                                .with("maxX", outline.maxX())
                                .with("maxY", outline.maxY()))
                .with("topLeftPivot", check.topLeftPivot())
                .with("radians", check.radians())
                .with("shapes", design.describe())
                .with("verdict", design.verdict().toValue());
    }

    private JsObject edit(Message request) {
        design.edit(request.list("edits"));
        return design.verdict().toValue();
    }

    private JsObject download() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, "the download", shell.withOutput(bytes));
        return new JsObject()
                .with("name", "shapes." + lowerCase(options.outputType()))
                .with("text", bytes.toString(StandardCharsets.UTF_8));
    }

    /** A file is written while the page is still there, so that a failure loses no edit. */
    private JsObject finish() {
        file().ifPresent(file -> OutputFile.replace(shell.resolve(file), stream -> write(stream, file, shell)));
        return new JsObject();
    }

    private Optional<String> file() {
        return options.value(Option.OUTPUT).filter(name -> !name.equals("-"));
    }

    private void write(OutputStream stream, String name, Shell surroundings) {
        try (Outlet outlet = new Outlet(stream, name);
                Printer printer = new Printer(options, surroundings, outlet)) {
            printer.value(design.shapes());
        }
    }

    private static String lowerCase(Enum<?> type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}

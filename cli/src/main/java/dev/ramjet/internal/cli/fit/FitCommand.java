package dev.ramjet.internal.cli.fit;

import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.OutputFile;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.cli.write.Printer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code ramjet fit}: streams the {@link Shapes} into a {@link Verdict}, and prints it. */
public final class FitCommand {
    private FitCommand() {}

    /** Runs the check, and gives the exit status. */
    public static int run(Options given, Shell shell) {
        Verdict verdict;
        Options options;
        try (Job job = Job.load(given, shell)) {
            options = job.options();
            verdict = judge(job, shell);
        }
        print(verdict, options, shell);
        return verdict.fits() ? Exit.OK : Exit.DOES_NOT_FIT;
    }

    private static Verdict judge(Job job, Shell shell) {
        Options options = job.options();
        for (Option option : List.of(Option.SPARK, Option.EXPLAIN, Option.TRANSDUCE)) {
            if (options.has(option)) throw new UsageException("fit does not take " + option);
        }
        if (!options.has(Option.STDIN) && job.stages().isEmpty()) {
            throw new UsageException("with " + Option.STDIN + ", a stage must make the shapes");
        }
        Check check = Check.of(options);
        Verdict verdict = new Verdict(check);
        Shapes shapes = new Shapes(job, shell);
        Optional<String> picture = options.value(Option.SVG);
        if (picture.isEmpty()) {
            shapes.forEach(verdict);
        } else {
            refuseToOverwrite(picture.get(), options, shell);
            // The picture's frame depends on every shape, so they are held.
            List<Rect> all = new ArrayList<>();
            shapes.forEach(verdict.andThen(all::add));
            OutputFile.replace(shell.resolve(picture.get()), new Drawing(check, all)::writeTo);
        }
        boolean selects = options.has(Option.JSON_PATH) || !job.stages().isEmpty();
        if (selects && verdict.isEmpty()) shell.warn("no shape is left to check, and no shapes always fit");
        return verdict;
    }

    private static void refuseToOverwrite(String picture, Options options, Shell shell) {
        List<String> others = new ArrayList<>(options.values(Option.OUTPUT));
        for (String input : options.values(Option.INPUT)) {
            if (!input.equals("-")) others.addAll(Inputs.files(input, shell));
        }
        for (String other : others) {
            if (isSameFile(shell.resolve(picture), shell.resolve(other))) {
                throw new UsageException(Option.SVG + " would overwrite " + other + "; give the picture its own file");
            }
        }
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException notThereYet) {
            return a.normalize().equals(b.normalize());
        }
    }

    /** Prints the verdict as the output options ask: by default, as JSON on one line. */
    public static void print(Verdict verdict, Options options, Shell shell) {
        String file = options.value(Option.OUTPUT).orElse("-");
        try {
            if (file.equals("-")) {
                write(verdict, options, shell, shell.out(), "standard output");
            } else {
                OutputFile.replace(shell.resolve(file), stream -> write(verdict, options, shell, stream, file));
            }
        } catch (WriteException e) {
            // A reader that has gone must not turn "does not fit" into success.
            if (!e.isClosedPipe()) throw e;
        }
    }

    private static void write(Verdict verdict, Options options, Shell shell, OutputStream stream, String name) {
        Options shown = options.has(Option.OUTPUT_TYPE) ? options : options.with(Option.COMPACT, "true");
        try (Outlet outlet = new Outlet(stream, name);
                Printer printer = new Printer(shown, shell, outlet)) {
            printer.value(verdict.toValue());
        }
    }
}

package dev.ramjet.internal.cli;

import dev.ramjet.internal.cli.fit.FitCommand;
import dev.ramjet.internal.cli.host.ConfigFile;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.web.Editor;
import dev.ramjet.internal.cli.web.FitEditor;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@code ramjet} command. {@link Options} parses the arguments; a {@link Job} loads the stages in the scope that
 * package {@code host} builds, feeds them from package {@code read} and prints with package {@code write}; {@link
 * Failures} has the last word.
 */
public final class Main implements Runnable {
    /** Enough for a recursion as deep as Node allows, and for the deepest value that can be read. */
    private static final long STACK_BYTES = 16L << 20;

    private final List<String> arguments;
    private final Shell shell;
    private final @Nullable ToIntFunction<Job> spark;
    private final Thread thread = new Thread(null, this, "ramjet", STACK_BYTES);
    private int status = Exit.BUG;

    private Main(List<String> arguments, Shell shell, @Nullable ToIntFunction<Job> spark) {
        this.arguments = arguments;
        this.shell = shell;
        this.spark = spark;
    }

    public static void main(String[] arguments) throws InterruptedException {
        Main command = new Main(List.of(arguments), Shell.system(), null);
        command.thread.start();
        WarmUp.run();
        System.exit(command.awaitStatus());
    }

    /** Runs a command in this process, and gives its exit status. */
    public static int execute(List<String> arguments, Shell shell) throws InterruptedException {
        return execute(arguments, shell, null);
    }

    /** The same, where {@code spark} runs a job that has {@code --spark}. Only the spark module has one to give. */
    public static int execute(List<String> arguments, Shell shell, @Nullable ToIntFunction<Job> spark)
            throws InterruptedException {
        Main command = new Main(arguments, shell, spark);
        command.thread.start();
        return command.awaitStatus();
    }

    private int awaitStatus() throws InterruptedException {
        thread.join();
        return status;
    }

    @Override
    public void run() {
        Options options = null;
        try {
            options = Options.parse(arguments);
            status = dispatch(options);
        } catch (RuntimeException | Error failure) {
            status = Failures.report(failure, shell, options != null && options.has(Option.VERBOSE));
            if (options != null) Hints.of(failure, options, shell).ifPresent(shell::tell);
        }
    }

    private int dispatch(Options options) {
        if (options.has(Option.HELP) || options.has(Option.VERSION) || options.has(Option.COMPLETION)) {
            return Manual.print(options, shell);
        }
        if (options.has(Option.CONFIGURE)) return ConfigFile.edit(shell);
        if (options.has(Option.INTERACTIVE)) {
            return options.isFit() ? FitEditor.run(options, shell) : Editor.run(options, shell);
        }
        if (options.isFit()) return FitCommand.run(options, shell);
        if (arguments.isEmpty() && shell.terminals().in()) {
            throw new UsageException("give stages, and input on stdin or with --input; see ramjet --help");
        }
        try (Job job = Job.load(options, shell)) {
            if (job.options().has(Option.VERBOSE)) Verbose.describe(job, shell);
            if (!job.options().has(Option.SPARK)) return job.run();
            if (spark == null) throw new UsageException("--spark must be given on the command line of ./ramjet");
            return spark.applyAsInt(job);
        }
    }
}

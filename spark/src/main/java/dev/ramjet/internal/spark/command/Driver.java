package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.cli.Main;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.stream.Query;
import java.io.File;
import java.net.URISyntaxException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;

/** The main class of {@code ramjet --spark}. A pipeline that cannot be spread is refused before Spark starts. */
public final class Driver {
    private Driver() {}

    public static void main(String[] arguments) throws InterruptedException {
        // Results have a stream of their own, so whatever Spark prints can be kept away from them.
        System.setOut(System.err);
        List<String> words = List.of(arguments);
        Shell shell = Shell.system();
        // Spark's own shutdown hook stops the context.
        System.exit(execute(words, shell, Driver::start));
    }

    /** Runs a command on the context that {@code spark} gives for its options, and returns the exit status. */
    static int execute(List<String> arguments, Shell shell, Function<Options, JavaSparkContext> spark)
            throws InterruptedException {
        return Main.execute(arguments, shell, job -> {
            try {
                run(job, new Recipe(arguments, job.options(), shell), shell, spark);
                return Exit.OK;
            } catch (RemoteFailure failure) {
                shell.tell(String.valueOf(failure.getMessage()));
                return failure.status();
            } catch (SparkException failure) {
                String message = String.valueOf(failure.getMessage());
                shell.tell("Spark failed: " + message.lines().findFirst().orElse("") + "\n-v shows Spark's log.");
                return Exit.PIPELINE_FAILED;
            }
        });
    }

    /** Scala throws the checked exception without declaring it. */
    @SuppressWarnings("CheckedExceptionNotThrown")
    private static void run(Job job, Recipe recipe, Shell shell, Function<Options, JavaSparkContext> spark)
            throws SparkException {
        Options options = job.options();
        Query query = Query.plan(job.stages(), job.mode());
        Strategy strategy = Strategy.of(query.plan(), options);
        if (options.has(Option.EXPLAIN)) {
            job.stdout().text(query.explain() + "Spark:  " + strategy.description() + "\n");
            job.stdout().endResult();
            return;
        }
        if (!options.has(Option.STDIN)
                || !options.has(Option.INPUT)
                || options.values(Option.INPUT).contains("-")) {
            throw new UsageException("--spark reads files, not standard input; name them with --input");
        }
        new SparkRun(spark.apply(options), options, shell, query, recipe).run(job.stdout());
    }

    private static JavaSparkContext start(Options options) {
        if (options.has(Option.VERBOSE)) System.setProperty("ramjet.spark.log", "info");
        String master = options.value(Option.SPARK).orElseThrow();
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "ramjet")
                .set("spark.ui.showConsoleProgress", "false");
        if (master.startsWith("local")) settings.setIfMissing("spark.ui.enabled", "false");
        if (!master.matches("local(\\[.*])?")) {
            String own = String.join(
                    ",", Stream.of(Driver.class, Main.class).map(Driver::jarOf).toList());
            settings.set("spark.jars", settings.contains("spark.jars") ? settings.get("spark.jars") + "," + own : own);
        }
        try {
            return connect(settings);
        } catch (SparkException | IllegalArgumentException | IllegalStateException e) {
            throw new UsageException("cannot start Spark on " + master + ": " + e.getMessage());
        }
    }

    @SuppressWarnings("CheckedExceptionNotThrown") // As above.
    private static JavaSparkContext connect(SparkConf settings) throws SparkException {
        return new JavaSparkContext(settings);
    }

    private static String jarOf(Class<?> type) {
        try {
            return new File(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toURI()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}

package dev.ramjet.benchmarks;

import dev.ramjet.benchmarks.loops.LoopSuite;
import dev.ramjet.benchmarks.measure.Catalogue;
import dev.ramjet.benchmarks.measure.Mode;
import dev.ramjet.benchmarks.measure.Run;
import dev.ramjet.benchmarks.report.HtmlReport;
import dev.ramjet.benchmarks.report.Manual;
import dev.ramjet.benchmarks.report.Tables;
import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command behind {@code benchmarks/run}. */
public final class Main {
    private static final String USAGE = """
            Usage: benchmarks/run COMMAND

              quick [FILTER...] [OPTION...]  measure, in under a quarter of an hour with no filter
              full  [FILTER...] [OPTION...]  measure at the published sizes, for longer
              check [FILTER...] [OPTION...]  run every rival once on a small input, and compare the answers
              list                           show the workloads and their rivals
              compare BEFORE AFTER           show what changed between two result files
              merge OUT FILE...              join result files, later figures winning, and write the report
              docs FILE...                   rewrite the tables and the chart in docs/

            A FILTER is a regular expression to find in workloads' names, such as ^bounds or cart/random.

              --rivals A,B    only these rivals
              --jvm OPTION    an option for the measured JVMs, such as -XX:UseAVX=2; may be repeated
              --size N        the length of v, the number of rectangles, or the bytes of seeded JSON
              --out FILE      the result file, with the report beside it (benchmarks/target/results.json)
              --json FILE     measure the json and cli suites on your own JSON Lines, with
              --fields QUERY  TESTED>THRESHOLD,SUMMED,KEY, such as 'order.total>100,order.items,country'

            JAVA_HOME chooses the JDK.
            """;

    private static final PrintStream OUT =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private Main() {}

    /** Exits with 1 if a rival failed or gave a wrong answer, and with 2 for a wrong call. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try {
            System.exit(args.length == 0 ? usage(2) : run(args[0], List.of(args).subList(1, args.length)));
        } catch (IllegalArgumentException | NoSuchFileException e) {
            System.err.println("benchmarks: " + (e instanceof NoSuchFileException ? "No file " : "") + e.getMessage());
            System.exit(2);
        }
    }

    private static int run(String command, List<String> arguments) throws IOException, InterruptedException {
        return switch (command) {
            case "quick" -> measure(new Request(Mode.QUICK, arguments));
            case "full" -> measure(new Request(Mode.FULL, arguments));
            case "check" -> check(new Request(Mode.CHECK, arguments), arguments.isEmpty());
            case "list" -> list();
            case "compare" -> arguments.size() == 2 ? compare(read(arguments)) : usage(2);
            case "merge" -> arguments.size() >= 2 ? merge(arguments) : usage(2);
            case "docs" -> arguments.isEmpty() ? usage(2) : docs(read(arguments));
            case "-h", "--help" -> usage(0);
            default -> usage(2);
        };
    }

    private static int usage(int status) {
        (status == 0 ? OUT : System.err).print(USAGE);
        return status;
    }

    private static int measure(Request request) throws IOException, InterruptedException {
        Run run = new Run(request.catalogue(), request.mode, request.jvmOptions, System.err);
        List<Workload> workloads = request.workloads();
        for (Workload workload : workloads) {
            OUT.println(
                    "\n" + workload.id() + " (" + (workloads.indexOf(workload) + 1) + " of " + workloads.size() + ")");
            Outcome outcome = run.measure(workload, request.rivals(workload), request.size(workload));
            OUT.print(Tables.rivals(outcome).markdown());
            // An interrupted run keeps what it has.
            run.results().write(request.out);
        }
        publish(run.results(), request.out);
        return run.failures() == 0 ? 0 : 1;
    }

    private static int check(Request request, boolean everything) throws IOException, InterruptedException {
        // Nothing is timed, so another JMH run on this machine does no harm.
        System.setProperty("jmh.ignoreLock", "true");
        Run run = new Run(request.catalogue(), request.mode, request.jvmOptions, System.err);
        int passed = 0;
        for (Workload workload : request.workloads()) {
            passed += run.measure(workload, request.rivals(workload), request.size(workload))
                    .measurements()
                    .size();
        }
        Files.writeString(Checkout.TARGET.resolve("check.html"), HtmlReport.of(run.results()));
        if (everything) {
            LoopSuite.checkPublishedResults();
        }
        OUT.println("benchmarks: " + passed + " passed, " + run.failures() + " failed");
        return run.failures() == 0 ? 0 : 1;
    }

    private static int list() {
        for (Workload workload : Catalogue.BUILT_IN.workloads()) {
            List<String> rivals = workload.rivals().stream().map(Rival::name).toList();
            OUT.printf("%-34s %s%n", workload.id(), String.join(" ", rivals));
        }
        return 0;
    }

    private static int compare(List<Results> runs) {
        for (Results run : runs) {
            OUT.println(run.date() + ": " + run.machine().hardware() + "; "
                    + run.machine().runtime());
        }
        OUT.println("\n" + Tables.changes(runs.get(0), runs.get(1)).markdown());
        OUT.print(Tables.headlines(runs).markdown());
        return 0;
    }

    private static int merge(List<String> arguments) throws IOException {
        List<Results> runs = read(arguments.subList(1, arguments.size()));
        publish(runs.stream().reduce(Results::updatedBy).orElseThrow(), Path.of(arguments.get(0)));
        return 0;
    }

    private static int docs(List<Results> runs) throws IOException {
        Path page = Checkout.ROOT.resolve("docs/performance.md");
        String chart = Manual.chart(runs.get(0));
        Files.writeString(page, Manual.page(Files.readString(page), runs));
        Files.writeString(page.resolveSibling("performance.svg"), chart);
        return 0;
    }

    private static void publish(Results results, Path file) throws IOException {
        Path report = Path.of(file.toString().replaceFirst("\\.json$", "") + ".html");
        results.write(file);
        Files.writeString(report, HtmlReport.of(results));
        OUT.println("\n" + Tables.headlines(List.of(results)).markdown());
        OUT.println("Results: " + file + "\nReport:  " + report);
    }

    private static List<Results> read(List<String> files) throws IOException {
        List<Results> runs = new ArrayList<>();
        for (String file : files) {
            runs.add(Results.read(Path.of(file)));
        }
        return runs;
    }
}

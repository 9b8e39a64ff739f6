package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Javac;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private final List<String> methods = new ArrayList<>();
    private final List<String[]> expected = new ArrayList<>();

    private void mistake(String options, String signature, String stages, String... message) {
        methods.add("@Pipe(%svalue = {%s}) %s;"
                .formatted(
                        options,
                        Batch.quoted(List.of(stages.split(" \\|> "))),
                        signature.replace("(", " m" + methods.size() + "(")));
        expected.add(message);
    }

    private void mistake(String signature, String stages, String message) {
        mistake("", signature, stages, message);
    }

    private void assertAllReportedInOneRun() {
        List<String> errors = Javac.withPipelines()
                .compile("""
                        import dev.ramjet.*;
                        import java.util.*;
                        @Pipeline interface Faulty {
                          enum Kind { JET, PROP }
                          record Flight(String origin, int delay, Kind kind) {}
                          record Range(long low, long high) {}
                          static int risky(int x) throws java.io.IOException { return x; }
                          static void log(long x) {}
                        """ + String.join("\n", methods) + "}")
                .errors();
        assertThat(errors).hasSameSizeAs(expected);
        for (int i = 0; i < errors.size(); i++) assertThat(errors.get(i)).contains(expected.get(i));
    }

    @Test
    void namesAreCheckedAndTheNearestIsOffered() {
        mistake(
                "",
                "long(List<Flight> xs)",
                "filter(f => f.dealy > 3) |> length",
                "stage 1: ",
                "Flight has no property 'dealy'; did you mean 'delay'?",
                "filter(f => f.dealy > 3)\n",
                "  ^^^^^");
        mistake("long(Json<Flight> xs)", "pluck('speed') |> sum", "no property 'speed'; it has origin, delay, kind");
        mistake("long(long[] xs)", "count(x -> x > 1)", "JavaScript's arrow is =>");
        mistake("Object(long[] xs)", "sortBy(x => [x % 2, x])", "sortWith sorts by several keys");
        mistake("long(long[] xs)", "map(inc) |> summ", "stage 2: 'summ' is not defined; did you mean 'sum'?");
        mistake("long(long limit, long[] xs)", "count(x => x > limt)", "did you mean 'limit'?");
        mistake("double(double[] xs)", "map(Math.sqr) |> sum", "did you mean 'Math.sqrt'?");
        mistake(
                "long(List<Flight> xs)",
                "count(f => f.kind === 'JETT')",
                "has no constant 'JETT'; did you mean 'JET'?");
        mistake(
                "long(List<Flight> xs)",
                "count(propEq('SFO', 'origin'))",
                "the arguments look swapped: propEq takes the name first");
        mistake("Object(List<Flight> xs)", "map(pick(['orign']))", "did you mean 'origin'?");
        assertAllReportedInOneRun();
    }

    @Test
    void typesAreNamedOnBothSides() {
        mistake("String(long[] xs)", "sum", "the pipeline gives a number (long), but String is declared");
        mistake("long(long[] xs)", "map(inc)", "the pipeline gives a list, but long is declared");
        mistake("long(List<Flight> xs)", "pluck('origin') |> sum", "expected a number, but this is a string");
        mistake("long(List<Flight> xs)", "count(f => f.delay === 'late')", "compares a number (long) with a string");
        mistake("long(List<Flight> xs)", "count(f => f.origin > 3)", "cannot order a string and a number (long)");
        mistake("long(long[] xs)", "sum |> map(inc)", "stage 2: expected a list, but this is a number (long)");
        mistake(
                "Range(long[] xs)",
                "applySpec({low: sum, hihg: length})",
                "Range needs 'high', but the pipeline gives {low, hihg}");
        mistake("long(long[] xs)", "reduce(add)", "it needs 1 more argument");
        mistake("long(long[] xs)", "filter(gt) |> sum", "expected a condition, but this is a function");
        mistake("long(long[] xs)", "3", "expected a function");
        mistake("Object(long[] xs)", "reduce((acc, x) => ({acc, x}), 0)", "the accumulator has no fixed type");
        mistake("long(int[] xs)", "map(risky) |> sum", "risky throws IOException, which this method must declare");
        assertAllReportedInOneRun();
    }

    @Test
    void whatNeedsTheEvaluatorSaysSo() {
        mistake("long(long[] xs)", "tryCatch(sum, always(0))", "tryCatch is dynamic only");
        mistake("long(long[] xs)", "xs => { let n = 0; n += 1; return n; }", "assignment is dynamic only");
        mistake("long(long[] xs)", "xs => { for (const x of xs) {} }", "loop statements are dynamic only");
        mistake("long(long[] xs)", "map(function f(n) { return n < 1 ? 1 : n * f(n - 1); }) |> sum", "calls itself");
        mistake("", "long(long[] xs)", "map(x => x +) |> sum", "stage 1", "map(x => x +)\n", "  ^");
        assertAllReportedInOneRun();
    }

    @Test
    void parallelNamesTheStageThatCannotMerge() {
        String parallel = "parallel = true, ";
        mistake(
                parallel,
                "long(long[] xs)",
                "map(inc) |> scan(add, 0) |> sum",
                "stage 2: this stage cannot run in parallel");
        mistake(
                parallel,
                "long(long[] xs)",
                "filter(lt(0)) |> take(3) |> sum",
                "stage 2: this stage cannot run in parallel");
        mistake(parallel, "long(long[] xs)", "takeWhile(lt(0)) |> sum", "stage 1: this stage cannot run in parallel");
        mistake(
                parallel,
                "long(long[] xs)",
                "map(inc) |> uniq |> length",
                "stage 2: this stage cannot run in parallel");
        mistake(
                parallel,
                "long(long[] xs)",
                "reduce((a, x) => a * 31 + x, 0)",
                "stage 1: this stage cannot run in parallel");
        mistake(
                parallel,
                "long(Json<Flight> xs)",
                "pluck('delay') |> dropRepeats |> sum",
                "stage 2: this stage cannot run in parallel");
        mistake(parallel, "double(double[] xs)", "sum", "set reassociate = true");
        mistake(parallel, "long(long[] xs)", "map(tap(log)) |> sum", "its effects must happen in order");
        mistake(parallel, "long(Iterator<Long> xs)", "sum", "needs an array, a List, @Columns or Json");
        assertAllReportedInOneRun();
    }
}

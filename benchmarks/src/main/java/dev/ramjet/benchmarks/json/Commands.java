package dev.ramjet.benchmarks.json;

import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Rival;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A query for each command-line tool, in the form in which that tool streams.
 *
 * <p>A tool may print a sum, pairs of key and sum, or one object of sums.
 */
record Commands(Query query, boolean grouped) {
    List<Rival> rivals() {
        return List.of(
                rival("ramjet", ramjet()),
                rival("ramjet-one-thread", ramjet("--threads", "1")),
                rival("jq", List.of("jq", "-n", "-c", jq())),
                rival("gojq", List.of("gojq", "-n", "-c", jq())),
                rival("miller", miller()),
                rival("ramda-cli", ramdaCli()));
    }

    /** Returns Ramjet's command as it would be typed. */
    String typed() {
        return query.stages(grouped).stream()
                .collect(Collectors.joining("' \\\n  '", "ramjet --js -s -c \\\n  '", "'"));
    }

    private Rival rival(String name, List<String> words) {
        return new Rival.Command(name, words, query.file());
    }

    private List<String> ramjet(String... options) {
        List<String> words =
                new ArrayList<>(List.of(Checkout.ROOT.resolve("ramjet").toString(), "--js", "-s", "-c"));
        words.addAll(List.of(options));
        words.addAll(query.stages(grouped));
        return words;
    }

    private String jq() {
        String passing = "inputs | select(." + query.tested().dotted() + " > " + query.literal() + ")";
        return grouped
                ? "reduce (" + passing + ") as $r ({}; .[$r." + query.key().dotted() + "] += $r."
                        + query.summed().dotted() + ")"
                : "reduce (" + passing + " | ." + query.summed().dotted() + ") as $n (0; . + $n)";
    }

    /** Miller's verbs are faster than its language, but reach only top-level fields. */
    private List<String> miller() {
        String test = millerField(query.tested()) + " > " + query.literal();
        List<String> words = new ArrayList<>(List.of("mlr", "--ijsonl", "--ojsonl"));
        if (query.fields(grouped).stream().anyMatch(field -> field.path().size() > 1)) {
            String sum = grouped ? "@sum[" + millerField(query.key()) + "]" : "@sum";
            String add = sum + " += " + millerField(query.summed());
            words.addAll(List.of("put", "-q", "if (" + test + ") {" + add + "} end {print @sum}"));
            return words;
        }
        words.addAll(List.of(
                "filter",
                test,
                "then",
                "stats1",
                "-a",
                "sum",
                "-f",
                query.summed().dotted()));
        String sum = "$" + query.summed().dotted() + "_sum";
        if (grouped) {
            words.addAll(List.of("-g", query.key().dotted()));
        }
        String printed = grouped ? "[" + millerField(query.key()) + ", " + sum + "]" : sum;
        words.addAll(List.of("then", "put", "-q", "print " + printed));
        return words;
    }

    private static String millerField(Query.Field field) {
        return field.path().stream().skip(1).reduce("$" + field.path().get(0), (a, b) -> a + "[\"" + b + "\"]");
    }

    /** ramda-cli's --slurp is quadratic. Its transducers have no sum, so that is a reduceBy with one key. */
    private List<String> ramdaCli() {
        String key = grouped ? "r." + query.key().dotted() : "'all'";
        List<String> words = new ArrayList<>(List.of("ramda", "--js", "--transduce", "-c"));
        words.add(query.stages(grouped).get(0));
        words.add("reduceBy((sum, r) => sum + r." + query.summed().dotted() + ", 0, r => " + key + ")");
        if (!grouped) {
            words.add("map(pair => pair[1])");
        }
        return words;
    }
}

package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.Fold;
import dev.ramjet.Ramjet;
import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compiles many pipelines at once, and compares their results with the evaluator's. */
final class Batch {
    private static final long K = 3;
    private static final long[] YS = {4, -1, 0, 7, 7, 2, 9, 30, 5, 1, -6};
    private static final int PER_INTERFACE = 40;

    /** A pipeline over some data, with {@code long k} and {@code long[] ys} in scope. */
    record Case(Data data, String result, List<String> stages, boolean parallel) {
        @Override
        public String toString() {
            return (parallel ? "parallel " : "") + data + " to " + result + ": " + String.join(" |> ", stages);
        }
    }

    private final List<Case> cases;
    private final Compiled compiled;
    private long[] ys = YS;

    Batch(List<Case> cases, Javac javac) {
        this.cases = cases;
        this.compiled = javac.compile(IntStream.rangeClosed(0, (cases.size() - 1) / PER_INTERFACE)
                .mapToObj(this::source)
                .toArray(String[]::new));
        compiled.assertClean();
    }

    /** Makes {@code ys} long enough for a vector loop of its own. */
    Batch withLongYs() {
        ys = IntStream.range(0, 83)
                .mapToLong(i -> YS[i * i % YS.length] + i % 5)
                .toArray();
        return this;
    }

    Compiled compiled() {
        return compiled;
    }

    private String source(int number) {
        StringBuilder text =
                new StringBuilder("package cases; import dev.ramjet.*; import " + Data.class.getName() + ".*;\n");
        text.append("@Pipeline public interface Cases").append(number).append(" {\n");
        for (int i = number * PER_INTERFACE; i < Math.min(cases.size(), (number + 1) * PER_INTERFACE); i++) {
            Case each = cases.get(i);
            text.append("@Pipe(reassociate = true, parallel = %s, value = {%s}) %s m%d(long k, long[] ys, %s xs);\n"
                    .formatted(each.parallel(), quoted(each.stages()), each.result(), i, each.data().type));
        }
        return text.append("}").toString();
    }

    static String quoted(List<String> stages) {
        return stages.stream()
                .map(stage -> '"' + stage.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.joining(", "));
    }

    /** Runs every case on each size. Where the evaluator fails, a fused pipeline may have skipped the failing work. */
    void assertAgreesOn(int... sizes) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i);
            Ramjet evaluator = Ramjet.compile(each.stages().stream()
                    .map(stage -> "((k, ys) => (" + stage + "))(" + K + ", " + Arrays.toString(ys) + ")")
                    .toArray(String[]::new));
            int compared = 0;
            for (int size : sizes) {
                String expected;
                try {
                    expected = show(evaluator.apply(each.data().plain(size)));
                } catch (dev.ramjet.PipelineException skipped) {
                    continue;
                }
                compared++;
                List<String> results = run(i, size);
                if (results.stream().allMatch(expected::equals)) continue;
                differences.add(
                        "%s%n  size %d: expected %.300s%n  but got %.300s".formatted(each, size, expected, results));
                break;
            }
            if (compared == 0) differences.add(each + "\n  fails in the evaluator on every input");
        }
        assertThat(String.join("\n", differences)).isEmpty();
    }

    /** The method's result, and its fold's where it has one. */
    private List<String> run(int number, int size) {
        Case each = cases.get(number);
        String type = "cases.Cases" + number / PER_INTERFACE + "Impl";
        List<String> results = new ArrayList<>();
        try {
            results.add(
                    show(compiled.call(type, "m" + number, K, ys, each.data().typed(size))));
            if (compiled.generated().get(type).contains(" m" + number + "Fold(")
                    && List.of(Data.PEOPLE, Data.BOXED).contains(each.data())) {
                results.add(show(
                        inThreeParts((Fold<Object, Object>) compiled.call(type, "m" + number + "Fold", K, ys), (List<?>)
                                each.data().typed(size))));
            }
        } catch (RuntimeException failure) {
            results.add(failure.toString());
        }
        return results;
    }

    private static Object inThreeParts(Fold<Object, Object> fold, List<?> all) {
        int first = all.size() / 5;
        int second = all.size() / 2;
        return fold.over(all.subList(0, first).iterator())
                .merge(fold.over(all.subList(first, second).iterator())
                        .merge(fold.over(all.subList(second, all.size()).iterator())))
                .finish();
    }

    /** Java has one zero among its whole numbers, and one null for both of JavaScript's absent values. */
    private static String show(Object value) {
        Object plain = Data.toPlain(value);
        if (plain instanceof Number number) return Double.toString(number.doubleValue() + 0.0);
        if (plain instanceof List<?> list) {
            return list.stream().map(Batch::show).collect(Collectors.joining(",", "[", "]"));
        }
        if (!(plain instanceof Map<?, ?> map)) {
            return plain instanceof String ? "'" + plain + "'" : String.valueOf(plain);
        }
        return map.entrySet().stream()
                .filter(entry -> entry.getValue() != null)
                .map(entry -> entry.getKey() + ":" + show(entry.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
